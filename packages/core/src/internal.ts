// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {ByteReader} from './binary/byte-reader.ts'
export {ByteWriter} from './binary/byte-writer.ts'
export {compareText, pushTo} from './collections.ts'
export {loadGame} from './config/load-game.ts'
export type {Settings} from './config/settings.ts'
export {createProject, writeEditorFiles, type NewFiles} from './create-project.ts'
export {findIgnoringCase} from './disk/paths.ts'
export {haveSameBytes} from './disk/same-bytes.ts'
export {hashOf, statOf} from './disk/stamp.ts'
export {writeAtomically} from './disk/write-atomically.ts'
export {editLock, mendLock, renameKeys} from './edit-lock.ts'
export {explainFailure} from './fault.ts'
export type {Amendments, Claim, Examples, Format, Game, Rule} from './game.ts'
export {importProject, type FileSet, type Imported, type Importer} from './import-project.ts'
export {limits} from './limits.ts'
export {Lock} from './link/lock.ts'
export type {ScannedFile, Spot} from './link/scanned-file.ts'
export type {Definition, LinkFinding, Reporter, World} from './link/world.ts'
export {coreRules} from './messages/core-rules.ts'
export {Unreadable, attempt, hasErrors, quote, report, type Finding, type Severity} from './messages/finding.ts'
export {messagesOf, type Message} from './messages/message.ts'
export {worldOf} from './project.ts'
export type {FactSheet, Facts, Names, Reach} from './scan/facts.ts'
export type {Job} from './scan/job.ts'
export {scanInstall} from './scan/scan-install.ts'
export {decodeCodePage, defaultCodePage, encodeCodePage, isAsciiText, lackingCharacter} from './text/code-page.ts'
export {asBuffer, decodeFile, decodeText, parsedText} from './text/decode.ts'
export {unclearEncoding} from './text/unclear-encoding.ts'
export {locator, splitLines} from './text/locator.ts'
export {didYouMean, nearest, slipsBetween} from './text/nearest.ts'
export {byteOf, columnOf, lineOf, placeAt, placeOfByte, pointOf, sourceOf, type Place} from './text/place.ts'
export {PlacedNode} from './text/placed-node.ts'
export type {Unit, View} from './view/view.ts'
export {complainTo} from './yaml/complain.ts'
export {parseYaml} from './yaml/parse.ts'
export {quotedYaml, yamlComment, yamlScalar} from './yaml/scalar.ts'
export {shape, type Complain, type Placed, type Shape} from './yaml/shape.ts'
export {
  isBlank,
  valueOf,
  type YamlList,
  type YamlMap,
  type YamlNode,
  type YamlPair,
  type YamlScalar,
} from './yaml/tree.ts'
export {watchProject} from './watch/watch-project.ts'
export {assertProject} from './config/load-config.ts'
