import type {IniRoot} from '@modwright/plugin-ini'
import type {Processor} from 'unified'
import {fromBini} from './from-bini.ts'
import {toBini, type BiniOptions} from './to-bini.ts'

export function biniParse(this: Processor): undefined {
  this.parser = (_, file) => fromBini(file)
}

export function biniStringify(this: Processor, options?: BiniOptions): undefined {
  this.compiler = (tree, file) => toBini(tree as IniRoot, file, options)
}
