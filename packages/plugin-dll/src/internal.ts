// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {compileCards, isCardPath} from './card/compile-cards.ts'
export {checkHeaders} from './dll/check-image.ts'
export {english, namesPerBlock} from './dll/layout.ts'
export {longestName} from './writable-texts.ts'
export {looksLikeFlie} from './legacy/flie.ts'
export {fromRdl, type RdlProblem} from './rdl/from-rdl.ts'
export {escapeXml} from './rdl/style.ts'
export {toHtml, toMarkdown, toPlainText} from './rdl/render.ts'
export {Text, idsPerDll, isText, type Framing, type Table} from './tree.ts'
export {textTags} from './yaml/from-yaml.ts'

export {skimDll} from './dll/from-dll.ts'
export {toYaml} from './yaml/to-yaml.ts'
