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

export class Leaf extends PlacedNode implements UtfLeaf {
  readonly type = 'leaf'

  constructor(
    readonly name: string,
    public place: Place,
    readonly offset: number,
    readonly size: number,
  ) {
    super()
  }

  protected endPlace(): Place {
    return this.place - nodeSize
  }
}

export class Folder extends PlacedNode implements UtfFolder {
  readonly type = 'folder'
  private nodes: UtfNode[] | undefined = undefined

  constructor(
    readonly name: string,
    public place: Place,
    private readonly table: {childrenAt(first: number): UtfNode[]},
    private readonly first: number,
  ) {
    super()
  }

  get children(): UtfNode[] {
    return (this.nodes ??= this.table.childrenAt(this.first))
  }

  protected endPlace(): Place {
    return this.place - nodeSize
  }
}

const noNodes: UtfNode[] = []

export function childrenOf(node: UtfRoot | UtfNode | undefined): UtfNode[] {
  return node && node.type !== 'leaf' ? node.children : noNodes
}

/** Follows a path of names, whatever their letter case. */
export function nodeAt(node: UtfRoot | UtfNode | undefined, ...path: string[]): UtfRoot | UtfNode | undefined {
  return path.reduce(childNamed, node)
}

function childNamed(parent: UtfRoot | UtfNode | undefined, name: string): UtfNode | undefined {
  const children = childrenOf(parent)
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as UtfNode
    if (child.name.length === name.length && sameName(child.name, name)) return child
  }
  return undefined
}

/** The children of each folder of a name that the model has, at its top or in one of its parts. */
export function inFoldersNamed(root: UtfRoot, name: string): UtfNode[] {
  const found = [...childrenOf(childNamed(root, name))]
  for (const part of root.children) for (const child of childrenOf(childNamed(part, name))) found.push(child)
  return found
}
