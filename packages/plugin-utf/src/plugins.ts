import {asBuffer, attempt, parserOf} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import {readTree} from './from-utf.ts'
import type {Folder, UtfNode, UtfRoot} from './tree.ts'

/** With no reference to the file, which a folder has for making its children. */
function detached(node: UtfNode): UtfNode {
  if (node.type === 'leaf') return node
  const {type, name, place, position} = node as Folder
  return {type, name, place, children: node.children.map(detached), position} as UtfNode
}

/** Reads the tree of a `.3db`, `.cmp`, `.ale` or any other UTF container. */
export const utfParse: Plugin<[], string, UtfRoot> = function () {
  this.parser = parserOf((file): UtfRoot => {
    const bytes = asBuffer(file.value ?? '')
    const read = (offset: number, length: number): Buffer => bytes.subarray(offset, offset + length)
    const root = attempt(file, 'damaged-file', () => readTree(read, bytes.length))
    return {type: 'root', children: root?.children.map(detached) ?? []}
  })
}
