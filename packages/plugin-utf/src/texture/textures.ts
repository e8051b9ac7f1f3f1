import {Unreadable, byteOf, limits, placeOfByte} from '@modwright/source/internal'
import {top, type Container} from '../container.ts'
import {fromDds} from './from-dds.ts'
import {fromTga} from './from-tga.ts'
import type {Image} from './image.ts'

export interface Texture extends Image {
  name: string
}

/** Each picture of the texture library. Throws `Unreadable`, with the byte in the container. */
export function texturesOf(utf: Container): Texture[] {
  return utf.children(utf.child(top, 'texture library')).flatMap((texture) => {
    const dds = utf.child(texture, 'mips')
    const leaf = dds || utf.child(texture, 'mip0')
    if (leaf === 0 || utf.isFolder(leaf)) return []
    try {
      return {name: utf.name(texture), ...(dds ? fromDds : fromTga)(utf.bytes(leaf, limits.parsedFileBytes))}
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error
      throw new Unreadable(placeOfByte(utf.offsetOf(leaf) + (byteOf(error.place) ?? 0)), error.message)
    }
  })
}
