export {thnParse, thnStringify, thnYamlParse, type ThnOptions} from './plugins.ts'
export type {ThnName, ThnNil, ThnNumber, ThnRoot, ThnString, ThnSum, ThnTable, ThnValue} from './tree.ts'
