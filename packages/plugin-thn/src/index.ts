export {thnParse, thnStringify, thnYamlParse, thnYamlStringify, type ThnOptions} from './plugins.ts'
export type {ThnName, ThnNil, ThnNumber, ThnRoot, ThnString, ThnSum, ThnTable, ThnValue} from './tree.ts'
