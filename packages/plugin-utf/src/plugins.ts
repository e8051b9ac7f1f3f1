import {asBuffer, attempt, parserOf} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import {Container} from './container.ts'
import {treeOf} from './from-utf.ts'
import type {UtfRoot} from './tree.ts'

/** Reads the tree of a `.3db`, `.cmp`, `.ale` or any other UTF container. */
export const utfParse: Plugin<[], string, UtfRoot> = function () {
  this.parser = parserOf((file): UtfRoot => {
    const bytes = asBuffer(file.value ?? '')
    const read = (offset: number, length: number): Buffer => bytes.subarray(offset, offset + length)
    return (
      attempt(file, 'damaged-file', () => treeOf(new Container(read, bytes.length))) ?? {type: 'root', children: []}
    )
  })
}
