// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {Catalogue, compare, exported, rendered, type Entry} from './catalogue.ts'
export {convert, type ConvertOptions} from './convert/convert.ts'
export {importFreelancer} from './import/import.ts'
export {acceptSlot} from './lock-edits.ts'
