// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {holdsGame} from './config/find-base.ts'
export {assertProject, gameNameOf, versionPattern} from './config/load-config.ts'
export {namePattern} from './config/requirements.ts'
export {loadProject} from './requires/load-project.ts'
export {conflictOf, modNamed, outranks, rankOf, sees, settleHint, type ModName} from './game/mods.ts'
export type {Turn} from './game/job.ts'
export {sourcesOf} from './game/layer.ts'
export type {ImportSettings} from './game/importer.ts'
export {DiskIndex} from './disk/disk-index.ts'
export {
  originalOf,
  readRecord,
  recordFileOf,
  recordText,
  storeOf,
  type InstallRecord,
  type Installed,
} from './disk/install-record.ts'
export {listFiles} from './disk/list-files.ts'
export {findIgnoringCase, isWithin, realPath, unfitForWindows} from './disk/paths.ts'
export {lockProject} from './disk/project-lock.ts'
export {withOpenFile} from './disk/open-file.ts'
export {haveSameBytes} from './disk/same-bytes.ts'
export type {Source} from './disk/source.ts'
export {Staging} from './disk/staging.ts'
export {hashOf, stampOf, statOf, trustedStamp} from './disk/stamp.ts'
export {readVersionedJson} from './disk/versioned-json.ts'
export {renamePatiently, writeAtomically} from './disk/write-atomically.ts'
export {refuseOverlap} from './emit/output-folder.ts'
export {coreRules} from './game/core-rules.ts'
export {FactSheet, type Reach, type Slice} from './game/facts.ts'
export type {Claim, Format} from './game/format.ts'
export type {About, Focus, Game} from './game/game.ts'
export {
  readFound,
  type FileSet,
  type FoundFile,
  type Header,
  type Imported,
  type Importer,
  type NewFiles,
  unappliedFile,
} from './game/importer.ts'
export type {Job} from './game/job.ts'
export {Lock} from './game/lock.ts'
export {Topic, query} from './game/query.ts'
export type {Config} from './config/load-config.ts'
export {ruleAsMarkdown, shownExample, type Examples, type Rule} from './game/rule.ts'
export type {Definition, LinkDiagnostic, Reporter, ScannedFile, Span} from './game/scanned-file.ts'
export type {Settings} from './game/settings.ts'
export {inspecting, parseWith, parsing, writing} from './game/steps.ts'
export {View, type Unit} from './game/view.ts'
export type {Amendments, World} from './game/world.ts'
export {editLock, fixLock, renameKeys} from './link/edit-lock.ts'
export {loadGame} from './plugins/load-game.ts'
export {sessionOf} from './project.ts'
export {Moves} from './publish/moves.ts'
export {buildProject, type Built} from './run/build.ts'
export {checkProject, findingsOf} from './run/check.ts'
export {draftOf, snapshotOf, worldOf, type Draft} from './run/look.ts'
export type {Result} from './run/result.ts'
export {Session} from './run/session.ts'
export {snapshotOfInstall, type Snapshot} from './run/snapshot.ts'
export {archivedFiles} from './view/archives.ts'
export {follow} from './watch/follow.ts'
export {watchProject} from './watch/watch-project.ts'
export {type Packable, type Rebuild, type ManagerArchive} from './game/game.ts'
export {type Var} from './game/settings.ts'
export type {DirectSteps} from './game/format.ts'
export type {Uses} from './game/facts.ts'
export {patiently, type GameFile, type GameFiles} from './game/game-file.ts'
export {isGenerated, isPatched, patchOf, type GeneratedLayer, type Layer} from './game/layer.ts'
export {isScanned} from './game/scanned-file.ts'
export type {Generation} from './game/game.ts'
export {generatedSource, placeOfOrigin} from './game/origin.ts'
export {reviewOf, type Review} from './run/review.ts'
export {declaredKeyAt, declaredKinds, type DeclaredKey, type DeclaredKinds} from './plugins/kinds.ts'
export {kindsOf} from './generate/generators.ts'
export type {GeneratorParts} from './game/generator.ts'
export {eachChunk, sha256Of} from './disk/checksum.ts'
export {baseSetOf, fileSetOf, unwrapped, writeNewFiles} from './import/file-sets.ts'
export {unpack} from './import/unpack.ts'
export type {Stage} from './game/layer.ts'
export type {SourcePlace} from './game/layer.ts'
export {projectNameOf} from './config/load-config.ts'
export {theGame, type Dictionary, type Translatable, type Translated, type Translator} from './game/translation.ts'
export {languageVar} from './game/game.ts'
export type {Wordings} from './game/facts.ts'
export {extractTexts} from './run/extract.ts'
export {languageName} from './config/languages.ts'
