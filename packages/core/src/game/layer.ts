import type {Place, Written} from '@modwright/source/internal'
import type {Source} from '../disk/source.ts'

/** A place in a file that people can open. */
export interface SourcePlace {
  source: Source
  place: Place
}

/** What has caused a generated line, as plain data. */
export interface Spot extends SourcePlace {
  /** The same as a place of a file of the game's, which may be a generated one again. Absent in mod.yaml. */
  at?: {path: string; place: Place; length?: number | undefined} | undefined
  /** The declaration that it is in, as in `Base Em01_01`. */
  thing?: string | undefined
}

export type Stage = 'expand' | 'derive'

/** One change of a patch that a generator has written, or else a whole file. */
export interface GeneratedChange {
  change?: Written | undefined
  base64?: string | undefined
  /** The plugin; empty for the game's own. */
  by: string
  /** The same for all that one run of one generator has written. */
  run: number
  /** The required mod in whose turn it is made. */
  mod?: string | undefined
  /** The first is that of the whole change. */
  spots: Spot[]
}

export interface GeneratedLayer {
  stage: Stage
  changes: GeneratedChange[]
  /** A declaration or a generator has an error, so what a change does not find may be what that would have made. */
  isPartial?: boolean
  /** Stands for all but the spots, so that a declaration can move and no output is made again. */
  hash: string
}

/** What lies over a file: a patch, or what generators have written. */
export type Layer = Source | GeneratedLayer

export const isGenerated = (layer: Layer): layer is GeneratedLayer => 'stage' in layer

export interface Layered {
  /** The mod's file, or else the base's. */
  source: Source | undefined
  /** What declarations expand to, each mod's own layers from the bottom up, and what is derived. */
  layers: readonly Layer[]
}

export const noLayers: readonly Layer[] = []

/** The highest patch. */
export function patchOf({layers}: Layered): Source | undefined {
  return layers.length === 0
    ? undefined
    : layers.findLast((layer): layer is Source => !isGenerated(layer) && !layer.isWhole)
}

/** Its file, and each of its layers that is a file. */
export const sourcesOf = ({source, layers}: Layered): Source[] =>
  [source ?? [], layers.filter((layer): layer is Source => !isGenerated(layer))].flat()

/** Whether it is a file of the base with layers over it, so that most of its lines are not the mod's. */
export const isPatched = ({source, layers}: Layered): boolean => layers.length > 0 && !source?.own

/** The whole file that a generator has made, for a source that is one. */
export function generatedFileOf({layers}: Layered): GeneratedChange | undefined {
  return layers
    .filter(isGenerated)
    .flatMap(({changes}) => changes)
    .find(({base64}) => base64 !== undefined)
}
