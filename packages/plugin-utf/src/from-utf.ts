import {ByteReader, limits} from '@modwright/source/internal'
import {nodeSize, type UtfNode, type UtfRoot, Folder, Leaf} from './tree.ts'

/** Gives a range of the file, or less of it if the file ends first. */
export type ReadRange = (offset: number, length: number) => Buffer

const headerSize = 56
const headerFields = new Array<number>(9).fill(0)
const folderFlag = 0x10
const longestName = 1024

/** A node's fields, by their offsets. */
const [nextField, nameField, flagsField, targetField, sizeField] = [0, 4, 8, 16, 24]

/** The table of a file's nodes. Most are never looked at, so the children of a folder are made when they are asked for. */
class NodeTable {
  private readonly view: DataView
  /** Names repeat, and most files have them just once. */
  private readonly namesByOffset = new Map<number, string>()

  constructor(
    tree: Buffer,
    private readonly names: string,
    private readonly treeOffset: number,
    private readonly dataOffset: number,
  ) {
    this.view = new DataView(tree.buffer, tree.byteOffset, tree.length)
  }

  /** Gives the offset of the first node that is out of bounds or met twice, or -1. */
  firstFault(first: number, depth: number, seen: Uint8Array): number {
    const {view} = this
    for (let at = first; at !== 0 || seen[0] !== 1; at = view.getUint32(at + nextField, true)) {
      if (at + nodeSize > seen.length || seen[at] === 1 || depth > limits.nesting) return at
      seen[at] = 1
      if ((view.getUint32(at + flagsField, true) & folderFlag) === 0) continue
      const fault = this.firstFault(view.getUint32(at + targetField, true), depth + 1, seen)
      if (fault >= 0) return fault
    }
    return -1
  }

  childrenAt(first: number): UtfNode[] {
    const nodes: UtfNode[] = []
    for (let at = first; at !== 0; at = this.view.getUint32(at + nextField, true)) nodes.push(this.nodeAt(at))
    return nodes
  }

  nodeAt(at: number): UtfNode {
    const {view} = this
    const nameStart = view.getUint32(at + nameField, true)
    const name = this.namesByOffset.get(nameStart) ?? this.nameAt(nameStart)
    const place = -(this.treeOffset + at) - 1
    const target = view.getUint32(at + targetField, true)
    if (view.getUint32(at + flagsField, true) & folderFlag) return new Folder(name, place, this, target)
    return new Leaf(name, place, this.dataOffset + target, view.getUint32(at + sizeField, true))
  }

  private nameAt(start: number): string {
    const end = this.names.indexOf('\0', start)
    const name = this.names.slice(start, Math.min(end < 0 ? this.names.length : end, start + longestName))
    this.namesByOffset.set(start, name)
    return name
  }
}

/** Reads the tree alone: a model runs to tens of megabytes, nearly all of it in the leaves. */
export function readTree(read: ReadRange, size: number): UtfRoot {
  const header: ByteReader = new ByteReader(read(0, headerSize), 'UTF')
  if (header.bytes.toString('latin1', header.skip(4), 4) !== 'UTF ') header.fail(0, 'it does not start with "UTF "')
  const {
    1: treeOffset = 0,
    2: treeSize = 0,
    5: namesOffset = 0,
    7: namesSize = 0,
    8: dataOffset = 0,
  } = headerFields.map(() => header.u32le())
  const block = (offset: number, length: number): Buffer => {
    if (offset + length > size)
      header.fail(size, `it is cut off at byte ${size}, and should go on to at least byte ${offset + length}`)
    if (length > limits.parsedFileBytes) header.fail(offset, 'its tree is larger than 64 MB')
    return read(offset, length)
  }
  const tree = block(treeOffset, treeSize)
  const names = block(namesOffset, namesSize).toString('latin1')
  const table = new NodeTable(tree, names, treeOffset, dataOffset)
  const fault = table.firstFault(0, 0, new Uint8Array(tree.length))
  if (fault >= 0 && fault + nodeSize > tree.length)
    header.fail(Math.min(treeOffset + fault, size), 'a node lies outside its tree')
  if (fault >= 0) header.fail(treeOffset + fault, 'its tree leads back into itself')
  const top = table.nodeAt(0)
  return {type: 'root', children: top.type === 'folder' ? top.children : []}
}
