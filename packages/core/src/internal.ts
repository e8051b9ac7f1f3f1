// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {ByteReader} from './binary/byte-reader.ts'
export {ByteWriter} from './binary/byte-writer.ts'
export {compareText, haveSameItems, lastAtMost, once, pushTo, remember} from './collections.ts'
export {assertProject, loadConfig} from './config/load-config.ts'
export {loadGame} from './config/load-game.ts'
export type {Settings} from './config/settings.ts'
export {createProject, writeEditorFiles, writeNewFiles, type NewFiles} from './create-project.ts'
export {findIgnoringCase} from './disk/paths.ts'
export {haveSameBytes} from './disk/same-bytes.ts'
export {hashOf, statOf} from './disk/stamp.ts'
export {writeAtomically} from './disk/write-atomically.ts'
export {editLock, mendLock, renameKeys} from './edit-lock.ts'
export {explainFailure} from './fault.ts'
export {
  shownExample,
  type About,
  type Amendments,
  type Claim,
  type Examples,
  type Format,
  type Game,
  type Rule,
} from './game.ts'
export {importProject, readFound, type FileSet, type FoundFile, type Imported, type Importer} from './import-project.ts'
export {assertGame, install, uninstall} from './install/install.ts'
export type {Step} from './install/plan.ts'
export {limits} from './limits.ts'
export {Lock} from './link/lock.ts'
export {Given, query} from './link/query.ts'
export type {Definition, ScannedFile, Spot} from './link/scanned-file.ts'
export type {LinkFinding, Reporter, World} from './link/world.ts'
export {LooseFiles, warnOfEncoding, type ConvertOptions, type Converter} from './loose-files.ts'
export {coreRules} from './messages/core-rules.ts'
export {
  Unreadable,
  attempt,
  findingOf,
  hasErrors,
  quote,
  report,
  type Details,
  type Finding,
  type Severity,
} from './messages/finding.ts'
export {locationOf, messagesOf, type Message} from './messages/message.ts'
export {rebuild, snapshotOf, worldOf, type Built} from './project.ts'
export {writeRelease} from './release/release.ts'
export {verifyRelease, type Difference} from './release/verify.ts'
export {workflow} from './release/workflow.ts'
export type {FactSheet, Facts, Names, Reach} from './scan/facts.ts'
export type {Job} from './scan/job.ts'
export {snapshotOfInstall, type Snapshot} from './snapshot.ts'
export {decodeCodePage, defaultCodePage, encodeCodePage, isAsciiText, lackingCharacter} from './text/code-page.ts'
export {asBuffer, decodeFile, decodeText, parsedText} from './text/decode.ts'
export {landmarkText, locationText, type Landmark, type Location} from './text/location.ts'
export {locator, splitLines} from './text/locator.ts'
export {didYouMean, nearest, slipsBetween} from './text/nearest.ts'
export {byteOf, lineOf, placeAt, placeOfByte, sourceOf, type Place} from './text/place.ts'
export {PlacedNode} from './text/placed-node.ts'
export {unclearEncoding} from './text/unclear-encoding.ts'
export type {Unit, View} from './view/view.ts'
export {follow} from './watch/follow.ts'
export {watchProject} from './watch/watch-project.ts'
export {complainTo} from './yaml/complain.ts'
export {parseYaml} from './yaml/parse.ts'
export {quotedYaml, yamlComment, yamlScalar} from './yaml/scalar.ts'
export {shape, type Complain, type Placed, type Shape} from './yaml/shape.ts'
export {isBlank, valueOf, type YamlMap, type YamlNode, type YamlPair, type YamlScalar} from './yaml/tree.ts'
