import {nearest, pushTo, sourceOf} from '@modwright/source/internal'
import type {Reach} from '../game/facts.ts'
import type {Game} from '../game/game.ts'
import type {Unit, View} from '../game/view.ts'
import type {Missing} from '../game/world.ts'
import type {CachedFile} from './cached-file.ts'
import type {Request} from './request.ts'
import type {Scanner} from './scanner.ts'

/** One of a file's `reaches`. It holds no place, so it stays true when lines move. */
export interface Loader {
  from: string
  index: number
}

export interface Walk {
  view: View
  /** In the order that the game reaches them; then the mod's files that nothing reaches. */
  files: Map<string, CachedFile>
  loaders: Map<string, Loader[]>
  missing: Missing[]
}

interface Step {
  reach: Reach
  isOwn: boolean
  /** Absent for a file that the game loads by itself. */
  loader?: Loader
}

function stepsFrom(file: CachedFile): Step[] {
  const from = file.unit.key
  return file.facts.reaches.map((reach, index) => ({
    reach,
    isOwn: !reach.isImplied && file.owns(reach.place),
    loader: {from, index},
  }))
}

/** Follows the game from its roots through every file that names another, a level at a time. */
async function walkAnew(game: Game, view: View, scanner: Scanner): Promise<Walk> {
  const files = new Map<string, CachedFile>()
  const loaders = new Map<string, Loader[]>()
  let missing: Step[] = []
  const withUnit = (step: Step): [Step, Unit | undefined] => [step, view.get(step.reach.path)]

  async function scanAll(requests: Request[]): Promise<CachedFile[]> {
    const scanned = await scanner.scan(requests)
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
        for (const {loader} of steps) if (loader && files.has(key)) pushTo(loaders, key, loader)
      }
      level = scanned.flatMap(stepsFrom).map(withUnit)
    }
  }

  /** A misspelt path is one mistake. Reading the file that was meant keeps it from hiding or causing others. */
  function recover(): [Step, Unit][] {
    const misspelt = missing.filter(({isOwn}) => isOwn)
    const unreached = misspelt.length > 0 ? [...view.units.keys()].filter((key) => !files.has(key)) : []
    const recovered = misspelt.flatMap((step): [Step, Unit][] => {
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
      return format && (format.compiles || !unit.emitted)
        ? {unit, format, kinds: kinds.filter((kind) => format.reads(kind))}
        : []
    }),
  )
  return {view, files, loaders, missing: missing.map(({reach, isOwn}) => ({kind: reach.kind, isOwn}))}
}

function waysFrom({facts}: CachedFile): string {
  return JSON.stringify(facts.reaches.map(({path, kind, place}) => [path, kind, sourceOf(place)]))
}

/** The last walk still holds while the view is the same and each edited file names the files that it did. */
export async function walk(game: Game, view: View, scanner: Scanner, last?: Walk): Promise<Walk> {
  if (last?.view !== view) return walkAnew(game, view, scanner)
  const before = [...last.files.values()]
  const edited = (await scanner.scan(before)).filter((file, index) => file !== before[index])
  if (edited.length === 0) return last
  const files = new Map(last.files)
  for (const file of edited) {
    if (waysFrom(file) !== waysFrom(files.get(file.unit.key) as CachedFile)) return walkAnew(game, view, scanner)
    files.set(file.unit.key, file)
  }
  return {...last, files}
}
