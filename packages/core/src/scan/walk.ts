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
  /** The files as they were walked, if some have been replaced since. */
  below?: ReadonlyMap<string, CachedFile>
}

interface Step {
  reach: Reach
  /** What it leads to, if that is there. */
  unit: Unit | undefined
  /** Absent for a file that the game loads by itself. */
  from?: {file: CachedFile; index: number} | undefined
}

const isOwn = ({reach, from}: Step): boolean => !!from && !reach.isImplied && from.file.owns(reach.place)

function stepsFrom(files: CachedFile[], view: View): Step[] {
  const steps: Step[] = []
  files.forEach((file) => {
    if (!file.entry.has('reaches')) return
    file.facts.reaches.forEach((reach, index) => steps.push({reach, unit: view.get(reach.path), from: {file, index}}))
  })
  return steps
}

/** Nothing, if no format reads the file as any of the kinds that it is named as. */
function requestFor(game: Game, unit: Unit, named: string[]): Request | undefined {
  const format = unit.format ?? game.formats.find((each) => named.some((kind) => each.reads(kind)))
  const kinds = named.sort().filter((kind) => format?.reads(kind))
  return format && kinds.length > 0 ? {unit, format, kinds} : undefined
}

/** Follows the game from its roots through every file that names another, a level at a time. */
export async function walk(game: Game, view: View, table: FileTable): Promise<Walk> {
  const files = new Map<string, CachedFile>()
  const loaders: Record<number, Loader[]> = {}
  let missing: Step[] = []

  async function scanAll(requests: Request[]): Promise<CachedFile[]> {
    const scanned = await table.scan(requests)
    scanned.forEach((file) => files.set(file.unit.key, file))
    return scanned
  }

  function requestsOf(level: Step[]): Request[] {
    const kindsNamed = new Map<Unit, string[]>()
    level.forEach((step) => {
      const {unit, reach} = step
      if (!unit) missing.push(step)
      else if (!files.has(unit.key) && !kindsNamed.get(unit)?.includes(reach.kind)) pushTo(kindsNamed, unit, reach.kind)
    })
    const requests: Request[] = []
    kindsNamed.forEach((named, unit) => {
      const request = requestFor(game, unit, named)
      if (request) requests.push(request)
    })
    return requests
  }

  function noteLoader({unit, from}: Step): void {
    const file = unit && files.get(unit.key)
    if (from && file) (loaders[file.id] ??= []).push([from.file.id, from.index])
  }

  async function follow(first: Step[]): Promise<void> {
    for (let level = first; level.length > 0;) {
      const scanned = await scanAll(requestsOf(level))
      level.forEach(noteLoader)
      level = stepsFrom(scanned, view)
    }
  }

  /** A misspelt path is one mistake. Reading the file that was meant keeps it from hiding or causing others. */
  function recover(): Step[] {
    const misspelt = missing.filter(isOwn).slice(0, limits.suggestions)
    const unreached = misspelt.length > 0 ? [...view.units.keys()].filter((key) => !files.has(key)) : []
    for (const step of misspelt) {
      const [meant, rival] = nearest(step.reach.path, unreached)
      const unit = meant === undefined || rival !== undefined ? undefined : view.get(meant)
      if (unit?.format?.reads(step.reach.kind)) step.unit = unit
    }
    missing = missing.filter(({unit}) => !unit)
    return misspelt.filter(({unit}) => unit)
  }

  await follow(game.roots(view).map((reach) => ({reach, unit: view.get(reach.path), from: undefined})))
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
  return {
    view,
    files,
    loaders: () => loaders,
    missing: missing.map((step) => ({path: step.reach.path, kind: step.reach.kind, isOwn: isOwn(step)})),
  }
}
