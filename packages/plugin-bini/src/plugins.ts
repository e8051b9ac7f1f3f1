import type {IniRoot} from '@modwright/plugin-ini'
import {parserOf} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import {fromBini} from './from-bini.ts'
import {toBini, type BiniOptions} from './to-bini.ts'

export const biniParse: Plugin<[], string, IniRoot> = function () {
  this.parser = parserOf(fromBini)
}

export const biniStringify: Plugin<[BiniOptions?], IniRoot, Uint8Array> = function (options) {
  this.compiler = (tree, file) => toBini(tree as IniRoot, file, options)
}
