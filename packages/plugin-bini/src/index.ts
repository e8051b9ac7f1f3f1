export type {ReadAs} from './choose-type.ts'
export {isBini} from './layout.ts'
export {biniParse, biniStringify} from './plugins.ts'
export type {BiniOptions} from './to-bini.ts'
