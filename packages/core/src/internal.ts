// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {holdsGame} from './config/find-base.ts'
export {assertProject, loadConfig, namePattern, versionPattern} from './config/load-config.ts'
export {loadGame} from './plugins/load-game.ts'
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
export {findIgnoringCase, isWithin, realPath, unfitForWindows} from './disk/paths.ts'
export {lockProject} from './disk/project-lock.ts'
export {haveSameBytes, withOpenFile} from './disk/same-bytes.ts'
export type {Source} from './disk/source.ts'
export {hashOf, stampOf, statOf, trustedStamp} from './disk/stamp.ts'
export {readVersionedJson} from './disk/versioned-json.ts'
export {renamePatiently, writeAtomically} from './disk/write-atomically.ts'
export {editLock, mendLock, renameKeys} from './link/edit-lock.ts'
export {Staging} from './disk/staging.ts'
export {
  shownExample,
  type About,
  type Amendments,
  type Examples,
  type Format,
  type Game,
  type Rule,
} from './game/game.ts'
export {
  readFound,
  type FileSet,
  type FoundFile,
  type Header,
  type Imported,
  type Importer,
  type NewFiles,
} from './game/importer.ts'
export {Lock} from './game/lock.ts'
export {Given, query} from './link/query.ts'
export {ScannedFile, type Definition, type Spot} from './scan/scanned-file.ts'
export {World, type LinkFinding, type Reporter} from './link/world.ts'
export {coreRules} from './game/core-rules.ts'
export {rebuild, snapshotOf, worldOf, type Built} from './project.ts'
export {Moves} from './publish/moves.ts'
export {refuseOverlap} from './publish/output-folder.ts'
export {FactSheet, type Facts, type Reach} from './game/facts.ts'
export {Job} from './workers/file-job.ts'
export {snapshotOfInstall, type Snapshot} from './run/snapshot.ts'
export {archivedFiles} from './view/archives.ts'
export {listFiles} from './disk/list-files.ts'
export {View, type Unit} from './game/view.ts'
export {follow} from './watch/follow.ts'
export {watchProject} from './watch/watch-project.ts'
