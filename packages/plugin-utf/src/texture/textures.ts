import {byteOf, placeOfByte, Unreadable} from '@modwright/source/internal'
import {dataOfLeaf, folderAt, folderNode, foldersIn, leafNode, nodeAt} from '../nodes.ts'
import type {UtfFolder, UtfRoot} from '../tree.ts'
import {fromDds} from './from-dds.ts'
import {fromTga} from './from-tga.ts'
import {isOpaque, upsideDown, type Image} from './image.ts'
import {toTga} from './to-tga.ts'

export interface Texture extends Image {
  name: string
}

/** The picture of a texture's folder, if it has one. Throws `Unreadable`, with the byte in the container. */
export function pictureOf(texture: UtfFolder): Image | undefined {
  const dds = nodeAt(texture, 'MIPS')
  const leaf = dds ?? nodeAt(texture, 'MIP0')
  if (leaf?.type !== 'leaf') return undefined
  try {
    // The game takes the first row of a DDS as the bottom, against the standard.
    return dds ? upsideDown(fromDds(dataOfLeaf(leaf))) : fromTga(dataOfLeaf(leaf))
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error
    throw new Unreadable(placeOfByte(leaf.offset + (byteOf(error.place) ?? 0)), error.message)
  }
}

/** Each picture of the texture library. */
export function texturesOf(root: UtfRoot): Texture[] {
  return foldersIn(folderAt(root, 'Texture library')).flatMap((texture) => {
    const picture = pictureOf(texture)
    return picture ? {name: texture.name, ...picture} : []
  })
}

/** A texture's folder, with one picture for each level. It has alpha only if the first has. */
export function textureNode(name: string, levels: Image[]): UtfFolder {
  const hasAlpha = !isOpaque(levels[0] as Image)
  return folderNode(
    name,
    levels.map((level, index) => leafNode(`MIP${index}`, toTga(level, hasAlpha))),
  )
}
