import {ByteReader, limits, placeOfByte} from '@modwright/source/internal'
import {Named, nodeSize, type UtfNode, type UtfRoot} from './tree.ts'

/** Gives a range of the file, or less of it if the file ends first. */
export type ReadRange = (offset: number, length: number) => Buffer

const headerSize = 56
const folderFlag = 0x10
const longestName = 1024

/** Reads the tree alone: a model runs to tens of megabytes, nearly all of it in the leaves. */
export function readTree(read: ReadRange, size: number): UtfRoot {
  const header: ByteReader = new ByteReader(read(0, headerSize), 'UTF')
  if (header.bytes.toString('latin1', header.skip(4), 4) !== 'UTF ') header.fail(0, 'it does not start with "UTF "')
  const [, treeOffset = 0, treeSize = 0, , , namesOffset = 0, , namesSize = 0, dataOffset = 0] = Array.from(
    {length: 9},
    () => header.u32le(),
  )
  const block = (offset: number, length: number): Buffer => {
    if (offset + length > size)
      header.fail(size, `it is cut off at byte ${size}, and should go on to at least byte ${offset + length}`)
    if (length > limits.parsedFileBytes) header.fail(offset, 'its tree is larger than 64 MB')
    return read(offset, length)
  }
  const tree = block(treeOffset, treeSize)
  const names = block(namesOffset, namesSize).toString('latin1')
  const view = new DataView(tree.buffer, tree.byteOffset, tree.length)
  const seen = new Uint8Array(tree.length)

  const readSiblings = (first: number, depth: number): UtfNode[] => {
    const nodes: UtfNode[] = []
    for (let at = first; at !== 0 || !seen[0]; at = view.getUint32(at, true)) {
      const start = treeOffset + at
      if (at + nodeSize > tree.length) header.fail(Math.min(start, size), 'a node lies outside its tree')
      if (seen[at] || depth > limits.nesting) header.fail(start, 'its tree leads back into itself')
      seen[at] = 1
      const nameStart = view.getUint32(at + 4, true)
      const nameEnd = names.indexOf('\0', nameStart)
      const end = Math.min(nameEnd < 0 ? names.length : nameEnd, nameStart + longestName)
      const name = names.slice(nameStart, end)
      const target = view.getUint32(at + 16, true)
      const node =
        view.getUint32(at + 8, true) & folderFlag
          ? new Named('folder', name, placeOfByte(start), readSiblings(target, depth + 1))
          : new Named('leaf', name, placeOfByte(start), undefined, dataOffset + target, view.getUint32(at + 24, true))
      nodes.push(node as UtfNode)
    }
    return nodes
  }
  const [top] = readSiblings(0, 0)
  return {type: 'root', children: top?.type === 'folder' ? top.children : []}
}
