import {statOf} from '../disk/stamp.ts'
import type {Format} from '../game/format.ts'
import {isGenerated} from '../game/layer.ts'
import type {Unit} from '../game/view.ts'
import type {JobSpec} from '../workers/file-job.ts'

/** A file to be scanned. */
export interface Request {
  unit: Unit
  format: Format
  kinds: string[]
}

export function jobOf({unit, format, kinds}: Request): JobSpec {
  return {
    format: format.name,
    path: unit.path,
    kinds,
    source: unit.source,
    layers: unit.layers,
    standsIn: unit.standsIn,
  }
}

export function cacheKeyOf({unit, format, kinds}: Request): string {
  const {path, source, layers} = unit
  // Every run reads and hashes all keys, so they are short. The name of a source counts from the root, which salts the cache.
  const from = source?.own ? source.name : (source?.file ?? '')
  const to = from.endsWith(path) ? path.length : `/${path}`
  return `${format.name}|${kinds.length === 1 ? kinds[0] : kinds.join()}|${to}|${unit.standsIn ?? Number(unit.own)}|${from}|${layers.length > 0 ? layers.map((layer) => (isGenerated(layer) ? layer.stage : layer.name)).join() : ''}`
}

/** Whether it is a file of the base, of which only what is asked for is scanned. */
export function isOfBase({own, standsIn}: Unit): boolean {
  return !own || standsIn !== undefined
}

/** What a file costs beside its bytes: opening it, and making its processor's objects. */
export const weightOfAFile = 2000

export function weightOf({unit, format}: Request): number {
  const bytes =
    (format.compiles || !unit.emitted) && unit.source
      ? ((unit.source.member ?? statOf(unit.source.file))?.size ?? 0)
      : 0
  return weightOfAFile + bytes
}
