import {asBuffer, attempt, parserOf} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import {treeOf} from './from-utf.ts'
import {toUtf} from './to-utf.ts'
import type {UtfRoot} from './tree.ts'

/** Reads the tree of a `.3db`, `.cmp`, `.ale` or any other UTF container. */
export const utfParse: Plugin<[], string, UtfRoot> = function () {
  this.parser = parserOf(
    (file): UtfRoot =>
      attempt(file, 'damaged-file', () => treeOf(asBuffer(file.value ?? ''))) ?? {type: 'root', children: []},
  )
}

/** Writes such a tree. The same tree always gives the same bytes. */
export const utfStringify: Plugin<[], UtfRoot, Uint8Array> = function () {
  this.compiler = (tree, file) => attempt(file, 'unwritable-value', () => toUtf(tree as UtfRoot)) ?? new Uint8Array()
}

declare module 'unified' {
  interface CompileResultMap {
    Uint8Array: Uint8Array
  }
}
