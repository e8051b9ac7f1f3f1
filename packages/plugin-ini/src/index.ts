export {iniParse, iniStringify, iniYamlParse, iniYamlStringify} from './plugins.ts'
export type {IniEntry, IniRoot, IniSection} from './tree.ts'
