// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {assertFreelancer} from './commands/assert-freelancer.ts'
export {Catalogue, compare, exported, rendered, type Entry} from './commands/catalogue.ts'
export {convert} from './convert/convert.ts'
export {importer} from './import/import.ts'
export {acceptSlot} from './commands/lock-edits.ts'
export {changesOf} from './commands/changes.ts'
