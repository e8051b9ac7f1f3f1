import {limits, nearest, pushTo} from '@modwright/source/internal'
import type {Reach} from '../game/facts.ts'
import type {Game} from '../game/game.ts'
import type {Unit, View} from '../game/view.ts'
import type {Missing} from '../game/world.ts'
import type {CachedFile} from './cached-file.ts'
import type {FileTable} from './file-table.ts'
import type {Request} from './request.ts'

/** One of a file's `reaches`. It holds no place, so it stays true when lines move. */
export type Loader = [fileId: number, index: number]

export interface Walk {
  view: View
  /** In the order that the game reaches them; then the mod's files that nothing reaches. */
  files: Map<string, CachedFile>
  /** By the id of the file that they name. */
  loaders(): Record<number, Loader[]>
  missing: Missing[]
}

interface Step {
  reach: Reach
  isOwn: boolean
  /** Absent for a file that the game loads by itself. */
  loader?: Loader
}

function stepsFrom(file: CachedFile): Step[] {
  return file.facts.reaches.map((reach, index) => ({
    reach,
    isOwn: !reach.isImplied && file.owns(reach.place),
    loader: [file.id, index],
  }))
}

/** Follows the game from its roots through every file that names another, a level at a time. */
export async function walk(game: Game, view: View, table: FileTable): Promise<Walk> {
  const files = new Map<string, CachedFile>()
  const loaders: Record<number, Loader[]> = {}
  let missing: Step[] = []
  const withUnit = (step: Step): [Step, Unit | undefined] => [step, view.get(step.reach.path)]

  async function scanAll(requests: Request[]): Promise<CachedFile[]> {
    const scanned = await table.scan(requests)
    for (const file of scanned) files.set(file.unit.key, file)
    return scanned
  }

  async function follow(first: [Step, Unit | undefined][]): Promise<void> {
    for (let level = first; level.length > 0;) {
      const arrivals = new Map<Unit, Step[]>()
      for (const [step, unit] of level) {
        if (unit) pushTo(arrivals, unit, step)
        else missing.push(step)
      }
      const requests: Request[] = []
      for (const [unit, steps] of arrivals) {
        if (files.has(unit.key)) continue
        const named = [...new Set(steps.map(({reach}) => reach.kind))].sort()
        const format = unit.format ?? game.formats.find((each) => named.some((kind) => each.reads(kind)))
        const kinds = named.filter((kind) => format?.reads(kind))
        if (format && kinds.length > 0) requests.push({unit, format, kinds})
      }
      const scanned = await scanAll(requests)
      for (const [{key}, steps] of arrivals) {
        const file = files.get(key)
        for (const {loader} of steps) if (loader && file) (loaders[file.id] ??= []).push(loader)
      }
      level = scanned
        .filter(({entry}) => entry.has('reaches'))
        .flatMap(stepsFrom)
        .map(withUnit)
    }
  }

  /** A misspelt path is one mistake. Reading the file that was meant keeps it from hiding or causing others. */
  function recover(): [Step, Unit][] {
    const misspelt = missing.filter(({isOwn}) => isOwn)
    const unreached = misspelt.length > 0 ? [...view.units.keys()].filter((key) => !files.has(key)) : []
    const recovered = misspelt.slice(0, limits.suggestions).flatMap((step): [Step, Unit][] => {
      const [meant, rival] = nearest(step.reach.path, unreached)
      const unit = meant === undefined || rival !== undefined ? undefined : view.get(meant)
      return unit?.format?.reads(step.reach.kind) ? [[step, unit]] : []
    })
    const found = new Set(recovered.map(([step]) => step))
    missing = missing.filter((step) => !found.has(step))
    return recovered
  }

  await follow(game.roots(view).map((reach) => withUnit({reach, isOwn: false})))
  for (let recovered = recover(); recovered.length > 0; recovered = recover()) await follow(recovered)
  const rest = [...view.units.values()].filter((unit) => unit.own && !files.has(unit.key))
  const kinds = game.kindsOfUnreached?.(view) ?? []
  await scanAll(
    rest.flatMap((unit) => {
      const {format} = unit
      return format && (format.compiles || format.isLeaf || !unit.emitted)
        ? {unit, format, kinds: kinds.filter((kind) => format.reads(kind))}
        : []
    }),
  )
  await table.settle()
  return {view, files, loaders: () => loaders, missing: missing.map(({reach, isOwn}) => ({kind: reach.kind, isOwn}))}
}
