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

/** What layers cost where they bring in pictures and sounds, whose size is not known yet. */
const weightOfAssets = 1_000_000

/** Whether a file is known to need its compiler before it has been scanned. */
export function isCompiled(unit: Unit, format: Format | undefined): boolean {
  return !unit.source?.isCopied && (format?.compiles === 'changes' ? unit.layers.length > 0 : !!format?.compiles)
}

export function weightOf({unit, format}: Request): number {
  if (format.compiles === 'changes') return weightOfAFile + (unit.layers.length > 0 ? weightOfAssets : 0)
  const bytes =
    (format.compiles || !unit.emitted) && unit.source
      ? ((unit.source.member ?? statOf(unit.source.file))?.size ?? 0)
      : 0
  return weightOfAFile + bytes
}
