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

/** Folders and leaves share one class, so that the engine gives them one shape. */
export class Named extends PlacedNode {
  constructor(
    readonly type: UtfNode['type'],
    readonly name: string,
    public place: Place,
    readonly children: UtfNode[] | undefined,
    readonly offset?: number,
    readonly size?: number,
  ) {
    super()
  }

  protected endPlace(): Place {
    return this.place - nodeSize
  }
}

export function childrenOf(node: UtfRoot | UtfNode | undefined): UtfNode[] {
  return node && node.type !== 'leaf' ? node.children : []
}

/** Follows a path of names, whatever their letter case. */
export function nodeAt(node: UtfRoot | UtfNode | undefined, ...path: string[]): UtfRoot | UtfNode | undefined {
  return path.reduce(childNamed, node)
}

function childNamed(parent: UtfRoot | UtfNode | undefined, name: string): UtfNode | undefined {
  for (const child of childrenOf(parent)) if (sameName(child.name, name)) return child
  return undefined
}

/** The children of each folder of a name that the model has, at its top or in one of its parts. */
export function inFoldersNamed(root: UtfRoot, name: string): UtfNode[] {
  const found = [...childrenOf(childNamed(root, name))]
  for (const part of root.children) for (const child of childrenOf(childNamed(part, name))) found.push(child)
  return found
}
