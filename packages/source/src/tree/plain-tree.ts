import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {asBuffer} from '../text/decode.ts'
import {pointOf} from '../text/place.ts'
import {PlacedNode} from './placed-node.ts'

declare module 'vfile' {
  interface DataMap {
    /** The tree stays with our own code, so its nodes may work out their positions on demand. */
    isCompact: boolean
  }
}

function plainValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value ?? null
  if (Array.isArray(value)) return Array.from(value, plainValue)
  const plain: Record<string, unknown> = {}
  for (const [key, each] of Object.entries(value)) {
    if (each instanceof Uint8Array) {
      // unist allows only JSON, so the bytes are hidden from whatever copies a node, and their text is not.
      Object.defineProperty(plain, key, {value: each, writable: true, configurable: true})
      plain[`${key}Base64`] = asBuffer(each).toString('base64')
    } else if (each !== undefined) plain[key] = plainValue(each)
  }
  const {place} = value as {place?: unknown}
  const point = 'type' in value && !('position' in value) && typeof place === 'number' && place !== 0 && pointOf(place)
  const position = point ? {start: point, end: {...point}} : value instanceof PlacedNode && value.position
  if (position) plain.position = position
  return plain
}

/** A copy of a tree as plain JSON with positions, which is what unist's utilities expect. */
export function plainTree<Tree extends Node>(tree: Tree): Tree {
  return plainValue(tree) as Tree
}

/** Makes a parser for unified. It gives plain unist, unless the file asks for the compact tree. */
export function parserOf<Tree extends Node>(read: (file: VFile) => Tree): (document: string, file: VFile) => Tree {
  return (_, file) => (file.data.isCompact ? read(file) : plainTree(read(file)))
}

/** A node's bytes, also after the node has been copied as JSON. */
export function bytesIn<Holder extends object>(holder: Holder, key: keyof Holder & string): Uint8Array | undefined {
  const {[key]: bytes, [`${key}Base64`]: text} = holder as Record<string, unknown>
  return bytes instanceof Uint8Array ? bytes : typeof text === 'string' ? Buffer.from(text, 'base64') : undefined
}
