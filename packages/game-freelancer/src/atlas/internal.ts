// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {
  Atlas,
  Entity,
  fieldsOf,
  inMarkup,
  nicknameHash,
  recordOf,
  textIdsOf,
  type Registry,
  type SectionRecord,
  type Vector,
} from '@modwright/freelancer-model/internal'
export {rotation} from '@modwright/plugin-thn/internal'
export {modelFilesOf, previewOf, type Preview} from '../assets/preview.ts'
export {changesOf, changesOfEntity, type FileChange, type SectionChange} from '../commands/changes.ts'
export {nicknamesIn, show, type Shown} from '../commands/show.ts'
export {registryOf} from './open-atlas.ts'
export {stagingOf, type Actor, type Cue, type Quaternion, type Staging} from './staging.ts'
export {tabulate, type Rows} from './tabulate.ts'
