// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {convert} from './convert.ts'
export {importer} from './import.ts'
