import {ByteReader, PlacedNode, placeOfByte, type Place} from '@modwright/source/internal'
import {Container, nodeSize, top, type At} from './container.ts'
import type {UtfNode, UtfRoot} from './tree.ts'

class Named extends PlacedNode {
  constructor(
    readonly name: string,
    public place: Place,
  ) {
    super()
  }

  protected endPlace(): Place {
    return this.place - nodeSize
  }
}

/** The leaves share their bytes with the file. */
export function treeOf(bytes: Buffer): UtfRoot {
  const utf = new Container((offset, length) => bytes.subarray(offset, offset + length), bytes.length)
  let unclaimed = bytes.length
  const nodeAt = (at: At): UtfNode => {
    const node = new Named(utf.name(at), placeOfByte(utf.treeOffset + at))
    if (utf.isFolder(at)) return Object.assign(node, {type: 'folder' as const, children: utf.children(at).map(nodeAt)})
    const [offset, size] = [utf.offsetOf(at), utf.sizeOf(at)]
    // Leaves that lie over each other could make a small file into any amount of data.
    if ((unclaimed -= utf.lengthOf(at)) < 0)
      new ByteReader(bytes, 'UTF').fail(utf.treeOffset + at, 'its leaves hold more than the file')
    return Object.assign(node, {type: 'leaf' as const, offset, size, bytes: bytes.subarray(offset, offset + size)})
  }
  return {type: 'root', children: utf.children(top).map(nodeAt)}
}
