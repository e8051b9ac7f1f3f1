import {ByteReader, limits} from '@modwright/source/internal'

/** Gives a range of the file, or less of it if the file ends first. */
export type ReadRange = (offset: number, length: number) => Buffer

/** A node, by its offset in the file's tree. 0 is one that is not there, and can be asked about like any other. */
export type At = number

/** The node at the top, whose own offset is 0. */
export const top: At = -1

export const nodeSize = 44
const folderFlag = 0x10
const longestName = 1024
const longestText = 260

/** A node's fields, by their offsets. */
const nextField = 0
const nameField = 4
const flagsField = 8
const targetField = 16
const sizeField = 24

/** A small file is cheaper to read at once than in dozens of ranges. */
const readAtOnce = 2 ** 17
const leastRead = 2 ** 12

/** A UTF file, read in place. A model runs to tens of megabytes, nearly all in leaves that nobody asks for. */
export class Container {
  readonly treeOffset: number
  private readonly dataOffset: number
  private readonly tree: DataView
  private readonly names: string
  /** The range that was read last. */
  private window: Buffer
  private windowStart = 0

  /** Throws `Unreadable` unless the tree is sound. */
  constructor(
    private readonly read: ReadRange,
    private readonly size: number,
  ) {
    this.window = read(0, size <= readAtOnce ? size : leastRead)
    const header: ByteReader = new ByteReader(this.window, 'UTF')
    if (header.bytes.toString('latin1', header.skip(4), 4) !== 'UTF ') header.fail(0, 'it does not start with "UTF "')
    const fields: number[] = []
    while (fields.length < 9) fields.push(header.u32le())
    const {1: treeOffset = 0, 2: treeSize = 0, 5: namesOffset = 0, 7: namesSize = 0, 8: dataOffset = 0} = fields
    const seekBlock = (offset: number, length: number): number => {
      if (offset + length > size)
        header.fail(size, `it is cut off at byte ${size}, and should go on to at least byte ${offset + length}`)
      if (length > limits.parsedFileBytes) header.fail(offset, 'its tree is larger than 64 MB')
      return this.seek(offset, length)
    }
    const treeStart = seekBlock(treeOffset, treeSize)
    this.tree = new DataView(this.window.buffer, this.window.byteOffset + treeStart, treeSize)
    const namesStart = seekBlock(namesOffset, namesSize)
    this.names = this.window.toString('latin1', namesStart, namesStart + namesSize)
    this.treeOffset = treeOffset
    this.dataOffset = dataOffset

    const fault = this.firstFault(0, 0, new Uint8Array(treeSize))
    if (fault >= 0 && fault + nodeSize > treeSize)
      header.fail(Math.min(treeOffset + fault, size), 'a node lies outside its tree')
    if (fault >= 0) header.fail(treeOffset + fault, 'its tree leads back into itself')
  }

  isFolder(node: At): boolean {
    return node !== 0 && (this.tree.getUint32(Math.max(node, 0) + flagsField, true) & folderFlag) !== 0
  }

  /** The first node in a folder. */
  first(folder: At): At {
    return this.isFolder(folder) ? this.tree.getUint32(Math.max(folder, 0) + targetField, true) : 0
  }

  next(node: At): At {
    return this.tree.getUint32(node + nextField, true)
  }

  children(folder: At, into: At[] = []): At[] {
    for (let node = this.first(folder); node !== 0; node = this.tree.getUint32(node + nextField, true)) into.push(node)
    return into
  }

  /** The first of a name, which is given in lower case. */
  child(folder: At, name: string): At {
    const {tree, names} = this
    for (let node = this.first(folder); node !== 0; node = tree.getUint32(node + nextField, true)) {
      const start = tree.getUint32(node + nameField, true)
      const end = start + name.length
      if (end > names.length || (end < names.length && names.charCodeAt(end) !== 0)) continue
      let same = 0
      for (; same < name.length; same++) {
        const code = names.charCodeAt(start + same)
        if ((code >= 0x41 && code <= 0x5a ? code + 0x20 : code) !== name.charCodeAt(same)) break
      }
      if (same === name.length) return node
    }
    return 0
  }

  name(node: At): string {
    const start = this.tree.getUint32(node + nameField, true)
    const end = this.names.indexOf('\0', start)
    return this.names.slice(start, Math.min(end < 0 ? this.names.length : end, start + longestName))
  }

  /** Where a leaf's data is said to lie in the file. */
  offsetOf(leaf: At): number {
    return this.dataOffset + this.tree.getUint32(leaf + targetField, true)
  }

  /** What a leaf says of itself, though the file may end first. A folder has none. */
  sizeOf(leaf: At): number {
    return leaf === 0 || this.isFolder(leaf) ? 0 : this.tree.getUint32(leaf + sizeField, true)
  }

  /** How many bytes of a leaf are there. */
  lengthOf(leaf: At): number {
    const size = this.sizeOf(leaf)
    return size === 0 ? 0 : Math.max(0, Math.min(size, this.size - this.offsetOf(leaf)))
  }

  /** The start of a leaf. */
  bytes(leaf: At, most: number): Buffer {
    const length = Math.min(this.lengthOf(leaf), most)
    const start = length === 0 ? 0 : this.seek(this.offsetOf(leaf), length)
    return this.window.subarray(start, start + length)
  }

  /** A whole number of two or four bytes, within the length of a leaf. */
  integer(leaf: At, offset: number, width: 2 | 4): number {
    const at = this.seek(this.offsetOf(leaf) + offset, width)
    const {window} = this
    const low = (window[at] as number) | ((window[at + 1] as number) << 8)
    return width === 2 ? low : low + ((window[at + 2] as number) | ((window[at + 3] as number) << 8)) * 0x10000
  }

  text(leaf: At): string {
    const length = Math.min(this.lengthOf(leaf), longestText)
    if (length === 0) return ''
    const start = this.seek(this.offsetOf(leaf), length)
    let end = start
    while (end < start + length && this.window[end] !== 0) end++
    return this.window.toString('latin1', start, end)
  }

  /** Brings a range into the window, and gives where it starts there. */
  private seek(offset: number, length: number): number {
    if (offset < this.windowStart || offset + length > this.windowStart + this.window.length)
      this.window = this.read((this.windowStart = offset), Math.max(length, leastRead))
    return offset - this.windowStart
  }

  /** Gives the offset of the first node that is out of bounds or met twice, or -1. */
  private firstFault(first: number, depth: number, seen: Uint8Array): number {
    const {tree} = this
    for (let at = first; at !== 0 || seen[0] !== 1; at = tree.getUint32(at + nextField, true)) {
      if (at + nodeSize > seen.length || seen[at] === 1 || depth > limits.nesting) return at
      seen[at] = 1
      if ((tree.getUint32(at + flagsField, true) & folderFlag) === 0) continue
      const fault = this.firstFault(tree.getUint32(at + targetField, true), depth + 1, seen)
      if (fault >= 0) return fault
    }
    return -1
  }
}
