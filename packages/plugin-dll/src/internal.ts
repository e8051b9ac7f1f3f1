// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {compileCards, isCardPath} from './card/compile-cards.ts'
export {checkHeaders} from './dll/check-image.ts'
export {namesPerBlock} from './dll/layout.ts'
export {longestName} from './dll/to-dll.ts'
export {fromRdl} from './rdl/from-rdl.ts'
export {idsPerDll, isText, Text, type Table} from './tree.ts'
export {textTags} from './yaml/from-yaml.ts'
