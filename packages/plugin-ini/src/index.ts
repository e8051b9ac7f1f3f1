export {
  iniParse,
  iniPatch,
  iniStringify,
  iniTables,
  iniYamlParse,
  iniYamlStringify,
  type IniOptions,
  type IniPatchOptions,
} from './plugins.ts'
export type {IniEntry, IniRoot, IniSection} from './tree.ts'
