import {PlacedNode, sameName, type Place} from '@modwright/source/internal'
import type {Node} from 'unist'

export interface UtfFolder extends Node {
  type: 'folder'
  name: string
  children: UtfNode[]
}

/** A leaf says where its data lies in the file, and does not hold it. */
export interface UtfLeaf extends Node {
  type: 'leaf'
  name: string
  offset: number
  size: number
}

export type UtfNode = UtfFolder | UtfLeaf

export interface UtfRoot extends Node {
  type: 'root'
  children: UtfNode[]
}

export const nodeSize = 44

export class Named extends PlacedNode {
  constructor(
    readonly name: string,
    place: Place,
  ) {
    super(place)
  }

  protected endPlace(): Place {
    return this.place - nodeSize
  }
}

export function childrenOf(node: UtfRoot | UtfNode | undefined): UtfNode[] {
  return node && 'children' in node ? node.children : []
}

/** Follows a path of names, whatever their letter case. */
export function nodeAt(node: UtfRoot | UtfNode | undefined, ...path: string[]): UtfRoot | UtfNode | undefined {
  return path.reduce((parent, name) => childrenOf(parent).find((child) => sameName(child.name, name)), node)
}
