export {iniParse, iniStringify, iniYamlParse, iniYamlStringify, type IniOptions} from './plugins.ts'
export type {IniEntry, IniRoot, IniSection} from './tree.ts'
