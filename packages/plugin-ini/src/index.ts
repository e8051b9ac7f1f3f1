export {iniParse, iniStringify, iniYamlParse} from './plugins.ts'
export type {IniEntry, IniRoot, IniSection} from './tree.ts'
