import type {Node} from 'unist'
import type {Alignment, Style} from './style.ts'

export interface RdlRun extends Node {
  type: 'text'
  /** As the player sees it. */
  value: string
  style: Style
}

export interface RdlOffset extends Node {
  type: 'offset'
  pixels: number
  relative: boolean
}

export interface RdlLine extends Node {
  type: 'line'
  align: Alignment
  children: (RdlRun | RdlOffset)[]
}

/** An infocard as it is shown: RDL's stream of state changes, worked out into lines of styled runs. */
export interface RdlRoot extends Node {
  type: 'root'
  children: RdlLine[]
}
