import type {ReadRange} from './from-utf.ts'
import {textOf} from './materials.ts'
import {childrenOf, nodeAt, type UtfRoot, inFoldersNamed} from './tree.ts'

/** Of the model itself, and of each of its parts. */
export function hardpointsOf(root: UtfRoot): string[] {
  const names: string[] = []
  for (const kind of inFoldersNamed(root, 'Hardpoints')) childrenOf(kind).forEach(({name}) => names.push(name))
  return names
}

export function animationsOf(root: UtfRoot): string[] {
  return childrenOf(nodeAt(root, 'Animation', 'Script')).map(({name}) => name)
}

/** Those of a compound model. A model in one piece has none. */
export function partsOf(root: UtfRoot, read: ReadRange): string[] {
  return childrenOf(nodeAt(root, 'Cmpnd'))
    .map((part) => textOf(nodeAt(part, 'Object name'), read))
    .filter(Boolean)
}
