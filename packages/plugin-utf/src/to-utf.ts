import {limits, quote, Unreadable, type Place} from '@modwright/source/internal'
import {nodeSize} from './container.ts'
import {dataOfLeaf, folderNode} from './nodes.ts'
import type {UtfNode, UtfRoot} from './tree.ts'

const headerSize = 56
const [folderFlags, leafFlags] = [0x10, 0x80]
/** The game's files have real times, and no clock may reach ours: noon on 1 January 2003, as DOS and as Windows count. */
const [dosTime, fileTime] = [0x60002e21, 126858960000000000n]

const aligned = (length: number): number => Math.ceil(length / 4) * 4

interface Laid {
  node: UtfNode
  next: number
  /** Of its first child in the tree, or of its data. */
  target: number
}

function refuse(node: UtfNode, text: string): never {
  throw new Unreadable((node as {place?: Place}).place ?? 0, text)
}

/** The tree comes first, then the names, then the data. Throws `Unreadable` for what the format cannot hold. */
export function toUtf(root: UtfRoot): Buffer {
  const laid: Laid[] = []
  const names = new Map([['', 0]])
  let [namesSize, dataSize] = [1, 0]

  function lay(node: UtfNode, depth: number): Laid {
    const entry = {node, next: 0, target: 0}
    if (typeof node.name !== 'string' || /[^\x01-\xff]/.test(node.name))
      refuse(node, `A UTF file cannot hold the name ${quote(String(node.name))}.`)
    if (depth > limits.nesting) refuse(node, `A UTF file may have ${limits.nesting} folders inside each other.`)
    if (!names.has(node.name)) {
      names.set(node.name, namesSize)
      namesSize += node.name.length + 1
    }
    laid.push(entry)
    if (node.type === 'leaf') {
      entry.target = dataSize
      dataSize += aligned(dataOfLeaf(node).length)
      return entry
    }
    let previous: Laid | undefined
    for (const child of node.children) {
      if (previous) previous.next = laid.length * nodeSize
      else entry.target = laid.length * nodeSize
      previous = lay(child, depth + 1)
    }
    return entry
  }

  const whole = folderNode('\\', root.children)
  lay(whole, 0)
  const treeSize = laid.length * nodeSize
  const namesOffset = headerSize + treeSize
  const dataOffset = namesOffset + aligned(namesSize)
  if (dataOffset + dataSize > limits.writtenAssetBytes) refuse(whole, 'A model or a library may hold at most 512 MB.')

  const bytes = Buffer.alloc(dataOffset + dataSize)
  const put = (offset: number, words: number[]): void =>
    words.forEach((word, index) => bytes.writeUInt32LE(word, offset + index * 4))
  bytes.write('UTF ', 'latin1')
  put(4, [0x101, headerSize, treeSize, 0, nodeSize, namesOffset, aligned(namesSize), namesSize, dataOffset])
  bytes.writeBigUInt64LE(fileTime, 48)
  names.forEach((offset, name) => bytes.write(name, namesOffset + offset, 'latin1'))
  laid.forEach(({node, next, target}, index) => {
    const data = node.type === 'leaf' ? dataOfLeaf(node) : undefined
    const size = data?.length ?? 0
    put(headerSize + index * nodeSize, [
      next,
      names.get(node.name) ?? 0,
      data ? leafFlags : folderFlags,
      0,
      target,
      aligned(size),
      size,
      size,
      dosTime,
      dosTime,
      dosTime,
    ])
    if (data) bytes.set(data, dataOffset + target)
  })
  return bytes
}
