// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {Atlas, registryOf} from './atlas.ts'
export {Entity, fieldsOf, textIdsOf} from './entities/entity.ts'
export type {Registry} from './registry.ts'
export {inMarkup} from './strings.ts'
export {tabulate, type Rows} from './tabulate.ts'
export {rotation} from '@modwright/plugin-thn/internal'
export type {Vector} from './section.ts'
export {stagingOf, type Actor, type Cue, type Quaternion, type Staging} from './staging.ts'

export {changesOf, type FileChange, type SectionChange} from '../commands/changes.ts'
export {show} from '../commands/show.ts'
