import type {Node} from 'unist'

export interface UtfFolder extends Node {
  type: 'folder'
  name: string
  children: UtfNode[]
}

export interface UtfLeaf extends Node {
  type: 'leaf'
  name: string
  /** Where its data lay in the file that was parsed. The writer does not read these two. */
  offset: number
  size: number
  /** Its data. A copy made as JSON has it as `bytesBase64`. */
  bytes?: Uint8Array
}

export type UtfNode = UtfFolder | UtfLeaf

export interface UtfRoot extends Node {
  type: 'root'
  children: UtfNode[]
}
