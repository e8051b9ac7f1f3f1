import {Unreadable, byteOf, limits, placeOfByte} from '@modwright/source/internal'
import type {ReadRange} from '../from-utf.ts'
import {childrenOf, nodeAt, type UtfRoot} from '../tree.ts'
import {fromDds} from './from-dds.ts'
import {fromTga} from './from-tga.ts'
import type {Image} from './image.ts'

export interface Texture extends Image {
  name: string
}

/** Each picture of the texture library. Throws `Unreadable`, with the byte in the container. */
export function texturesOf(root: UtfRoot, read: ReadRange): Texture[] {
  return childrenOf(nodeAt(root, 'Texture library')).flatMap((texture) => {
    const dds = nodeAt(texture, 'MIPS')
    const leaf = dds ?? nodeAt(texture, 'MIP0')
    if (leaf?.type !== 'leaf') return []
    try {
      const bytes = read(leaf.offset, Math.min(leaf.size, limits.parsedFileBytes))
      return {name: texture.name, ...(dds ? fromDds : fromTga)(bytes)}
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error
      throw new Unreadable(placeOfByte(leaf.offset + (byteOf(error.place) ?? 0)), error.message)
    }
  })
}
