import type {ReadRange} from './from-utf.ts'
import {textOf} from './materials.ts'
import {childrenOf, nodeAt, type UtfRoot, inFoldersNamed} from './tree.ts'

/** Of the model itself, and of each of its parts. */
export function hardpointsOf(root: UtfRoot): string[] {
  return inFoldersNamed(root, 'Hardpoints')
    .flatMap(childrenOf)
    .map(({name}) => name)
}

export function animationsOf(root: UtfRoot): string[] {
  return childrenOf(nodeAt(root, 'Animation', 'Script')).map(({name}) => name)
}

/** Those of a compound model. A model in one piece has none. */
export function partsOf(root: UtfRoot, read: ReadRange): string[] {
  return childrenOf(nodeAt(root, 'Cmpnd')).flatMap((part) => textOf(nodeAt(part, 'Object name'), read) || [])
}
