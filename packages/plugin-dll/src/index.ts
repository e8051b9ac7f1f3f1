export {remarkRdl} from './card/remark-rdl.ts'
export {
  dllParse,
  dllStringify,
  flieParse,
  flieStringify,
  frcParse,
  frcStringify,
  rdlParse,
  rdlStringify,
  textYamlParse,
  textYamlStringify,
} from './plugins.ts'
export type {RdlRoot} from './rdl/tree.ts'
export type {ResourceNode, TextNode, TextRoot} from './tree.ts'
