// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {ByteReader} from './binary/byte-reader.ts'
export {ByteWriter} from './binary/byte-writer.ts'
export {addsNew, compareText, haveSameItems, lastAtMost, once, pushTo, remember} from './collections.ts'
export {
  Unreadable,
  attempt,
  diagnosticOf,
  diagnosticsOf,
  fatality,
  hasErrors,
  noteRelated,
  listed,
  quote,
  report,
  type Details,
  type Diagnostic,
  type Severity,
  type Allowance,
} from './diagnostics/diagnostic.ts'
export {Fault, errorCode, explainFailure, lackOfRights, laterFormat} from './diagnostics/fault.ts'
export {
  Message,
  codeFrames,
  locationOf,
  messagesOf,
  lineReader,
  underlinedLength,
  type CodeFrame,
  type NamedFile,
  type RelatedPlace,
  type StoredMessage,
} from './diagnostics/message.ts'
export {limits} from './limits.ts'
export {LooseFiles, warnOfEncoding, type ConvertOptions, type Converter} from './loose-files.ts'
export {assertRoomFor, hasRoomFor, outOfMemory} from './memory.ts'
export {
  codePages,
  decodeCharset,
  decodeCodePage,
  defaultCodePage,
  encodeCodePage,
  isAsciiText,
  lackingCharacter,
} from './text/code-page.ts'
export {asBuffer, decodeFile, decodeText, parsedText} from './text/decode.ts'
export {clock} from './text/duration.ts'
export {landmarkText, locationText, type Landmark, type Location} from './text/location.ts'
export {locator, splitLines} from './text/locator.ts'
export {didYouMean, nearest, slipsBetween} from './text/nearest.ts'
export {byteOf, lineOf, placeAt, placeOfByte, pointOf, sourceOf, type Place} from './text/place.ts'
export {unclearEncoding} from './text/unclear-encoding.ts'
export {PlacedNode} from './tree/placed-node.ts'
export {bytesIn, parserOf, plainTree} from './tree/plain-tree.ts'
export {complainTo} from './yaml/complain.ts'
export {parseYaml} from './yaml/parse.ts'
export {quotedYaml, yamlComment, yamlScalar} from './yaml/scalar.ts'
export {shape, type Complain, type Placed, type Shape} from './yaml/shape.ts'
export {isBlank, valueOf, type YamlMap, type YamlNode, type YamlPair, type YamlScalar} from './yaml/tree.ts'
export {slipInPath, withPathHint} from './text/path-slip.ts'
export {sameName} from './text/same-name.ts'
export {parseCondition} from './expression/condition.ts'
export {UnclearName} from './expression/evaluate.ts'
export {Evaluator} from './expression/evaluator.ts'
export {chained, scopeOfValues, type Scope, type Vars} from './expression/scope.ts'
export {
  fillTemplate,
  parseTemplate,
  textOfTemplate,
  withoutExpressions,
  type Slot,
  type Template,
} from './expression/template.ts'
export {
  BadExpression,
  CommaCell,
  isNumeric,
  rounded,
  truthOf,
  written,
  writtenWhole,
  type Value,
} from './expression/value.ts'
export {isWorkbook} from './text/workbook.ts'
export {andThen, inTurn, type MaybeAsync} from './maybe-async.ts'
export {noTerms} from './expression/terms.ts'
export {describeChange, verbsOf, lateCard, yamlOf, type Written, type WrittenScalar} from './yaml/written.ts'
