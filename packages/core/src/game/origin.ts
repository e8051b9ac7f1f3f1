import {lineOf, placeAt, sourceOf, type Place} from '@modwright/source/internal'
import type {Source} from '../disk/source.ts'

/** A place in a file that people can open. */
export interface SourcePlace {
  source: Source
  place: Place
}

/** Where a line comes from that stands in no source, and at what a message about it points. */
export interface Origin extends SourcePlace {
  /** The plugin that has written it. */
  by: string
  /** As in `[Good] commodity_gold > price`. */
  line: string
}

/** Such lines are numbered as if they were a source of their own, after the file and its patch. */
export const generatedSource = 2

export const placeOfOrigin = (index: number): Place => placeAt(index + 1, 1, generatedSource)

export function originAt(origins: readonly Origin[], place: Place): Origin | undefined {
  return sourceOf(place) === generatedSource ? origins[lineOf(place) - 1] : undefined
}
