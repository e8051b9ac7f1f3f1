// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {assertGame, install, uninstall} from './install/install.ts'
export type {Step} from './install/plan.ts'
export {createProject, writeEditorFiles, writeNewFiles} from './projects/create-project.ts'
export {importProject} from './projects/import-project.ts'
export {workflow} from './projects/workflow.ts'
export {writeRelease, releaseNotes} from './release/release.ts'
export {verifyRelease, type Difference} from './release/verify.ts'
