import {lineOf, placeAt, quote, sourceOf, type Place} from '@modwright/source/internal'
import {generatedFileOf, isGenerated, type Layered, type Spot, type Stage} from './layer.ts'

/** Where a line comes from that stands in no source, and at what a message about it points. */
export interface Origin extends Spot {
  /** The plugin that has written it; empty for the game's own. */
  by: string
  /** As in `[Good] commodity_gold > price`. */
  line: string
  /** In a generated layer: its stage, and the run of the generator. */
  writer?: string
}

/** As facts have it. That of a generated layer only points into it, so the facts hold when a declaration moves. */
export type StoredOrigin = Origin | {stage: Stage; change: number; spot: number; line: string}

/** Such lines are numbered as if they were a source of their own, after the file and its patch. */
export const generatedSource = 2

export const placeOfOrigin = (index: number, column = 1): Place => placeAt(index + 1, column, generatedSource)

export function originAt(file: Layered, origins: () => readonly StoredOrigin[], place: Place): Origin | undefined {
  const whole = file.source?.isGenerated && sourceOf(place) === 0 && generatedFileOf(file)
  if (whole) return {...(whole.spots[0] as Spot), by: whole.by, line: `line ${lineOf(place) || 1}`}
  const stored = sourceOf(place) === generatedSource ? origins()[lineOf(place) - 1] : undefined
  if (!stored || !('stage' in stored)) return stored
  const {stage, line} = stored
  const change = file.layers.filter(isGenerated).find((layer) => layer.stage === stage)?.changes[stored.change]
  return change && {...(change.spots[stored.spot] as Spot), by: change.by, line, writer: `${stage} ${change.run}`}
}

/** What a message about a generated line ends with. */
export function attributionOf({by, line}: Origin, path: string): string {
  return `${by ? `The plugin ${quote(by)}` : 'The build'} has written this, at ${path} ${line}.`
}
