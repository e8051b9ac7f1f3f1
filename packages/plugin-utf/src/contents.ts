import {ByteReader, Unreadable, limits} from '@modwright/source/internal'
import type {ReadRange} from './from-utf.ts'
import {childrenOf, nodeAt, type UtfRoot} from './tree.ts'

/** Of the model itself, and of each of its parts. */
export function hardpointsOf(root: UtfRoot): string[] {
  return [root, ...root.children]
    .flatMap((part) => childrenOf(nodeAt(part, 'Hardpoints')))
    .flatMap(childrenOf)
    .map(({name}) => name)
}

export function animationsOf(root: UtfRoot): string[] {
  return childrenOf(nodeAt(root, 'Animation', 'Script')).map(({name}) => name)
}

/** The effects of an `.ale` file, or nothing if that cannot be told. */
export function effectsOf(root: UtfRoot, read: ReadRange): string[] | undefined {
  const leaf = nodeAt(root, 'ALEffectLib', 'ALEffectLib')
  if (leaf?.type !== 'leaf' || leaf.size > limits.parsedFileBytes) return undefined
  const reader = new ByteReader(read(leaf.offset, leaf.size), 'ALE')
  const [instanceSize, pairSize, extraFloats] = [16, 8, 16]
  try {
    const version = reader.bytes.readFloatLE(reader.skip(4))
    const names: string[] = []
    for (let count = reader.u32le(); count > 0; count--) {
      const length = reader.u16le()
      // A name is padded to an even length.
      const start = reader.skip(length + (length % 2))
      names.push(reader.bytes.toString('latin1', start, reader.offset).split('\0')[0] ?? '')
      if (version > 1) reader.skip(extraFloats)
      reader.skip(reader.u32le() * instanceSize)
      reader.skip(reader.u32le() * pairSize)
    }
    return names
  } catch (error) {
    if (error instanceof Unreadable) return undefined
    throw error
  }
}
