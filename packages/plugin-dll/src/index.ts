export {remarkRdl} from './card/remark-rdl.ts'
export {dllParse, dllStringify, textYamlParse} from './plugins.ts'
export type {ResourceNode, TextNode, TextRoot} from './tree.ts'
