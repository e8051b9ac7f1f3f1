export {utfParse, utfStringify} from './plugins.ts'
export type {UtfFolder, UtfLeaf, UtfNode, UtfRoot} from './tree.ts'
