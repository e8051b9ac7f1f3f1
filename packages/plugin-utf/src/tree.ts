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
