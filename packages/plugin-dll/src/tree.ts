import {PlacedNode, type Place} from '@modwright/source/internal'
import type {Node} from 'unist'

/** Names are plain text and infocards are RDL. They are separate tables, so one id can be in both. */
export type Table = 'name' | 'infocard'

/** The bytes around an infocard in a DLL. */
export interface Framing {
  bom?: boolean | undefined
  /** What follows the text, in hexadecimal. */
  tail?: string | undefined
}

export interface TextNode extends Node {
  /** A card that is written in place, and still has its expressions. */
  isTemplate?: boolean
  /** A `card` is Markdown, or the path of a Markdown file, that has not been compiled to an infocard yet. */
  type: Table | 'card'
  value: string
  /** What an infocard was compiled from, with its expressions worked out. It is hidden from what copies the node. */
  markdown?: string | undefined
  /** In a DLL, the number within it. In a source, the whole id, if the author gave one. */
  id?: number | undefined
  /** The name by which other sources use it. */
  key?: string | undefined
  language?: number | undefined
  /** Only where it is not the usual one. */
  framing?: Framing | undefined
  /** Where it stands; `position` is worked out from this. */
  place?: Place
}

/** Anything else that a DLL holds, such as its version. */
export interface ResourceNode extends Node {
  type: 'resource'
  resourceType: number | string
  id: number | string
  language: number | string
  bytes: Uint8Array
}

export interface TextRoot extends Node {
  type: 'root'
  children: (TextNode | ResourceNode)[]
  /** The DLL that it was read from. Writing starts from this, so that its code and headers are kept. */
  image?: Uint8Array | undefined
}

export class Text extends PlacedNode {
  declare key?: string
  declare language?: number

  constructor(
    public type: TextNode['type'],
    public value: string,
    public id: number | undefined,
    public place: Place,
  ) {
    super()
  }

  protected endPlace(): Place {
    return this.place < 0 ? this.place - 2 * this.value.length : this.place + 1
  }
}

export function isText(node: TextNode | ResourceNode): node is TextNode {
  return node.type !== 'resource'
}

/** An id is this times the DLL's slot, plus the number in the DLL. */
export const idsPerDll = 0x10000
