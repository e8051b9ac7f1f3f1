import {pushTo} from '../collections.ts'
import type {Game} from '../game.ts'
import {ScannedFile} from '../link/scanned-file.ts'
import {nearest} from '../text/nearest.ts'
import type {Unit, View} from '../view/view.ts'
import type {Scan} from './cache.ts'
import type {Reach} from './facts.ts'
import type {Request, Scanner} from './scanner.ts'

export interface Step {
  reach: Reach
  /** Absent for a file that the game loads by itself. */
  from?: ScannedFile
}

export interface Walk {
  /** In the order that the game reaches them; then the mod's files that nothing reaches. */
  files: Map<string, ScannedFile>
  /** The steps that lead to no file. */
  missing: Step[]
}

/** Follows the game from its roots through every file that names another, a level at a time. */
export async function walk(game: Game, view: View, scanner: Scanner): Promise<Walk> {
  const files = new Map<string, ScannedFile>()
  let missing: Step[] = []

  async function scanAll(requests: Request[]): Promise<ScannedFile[]> {
    const scans = await scanner.scan(requests)
    const scanned = requests.map((request, index) => new ScannedFile(request, scans[index] as Scan))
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
      for (const [unit, steps] of arrivals) {
        const loaders = files.get(unit.key)?.loaders
        for (const {from, reach} of steps) if (from) loaders?.push({file: from, place: reach.place})
      }
      level = scanned.flatMap((from) =>
        from.facts.reaches.map((reach): [Step, Unit?] => [{reach, from}, view.get(reach.path)]),
      ) as typeof level
    }
  }

  /** A misspelt path is one mistake. Reading the file that was meant keeps it from hiding or causing others. */
  function recover(): [Step, Unit][] {
    const misspelt = missing.filter(({from, reach}) => from?.owns(reach.place))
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

  await follow(game.roots(view).map((reach) => [{reach}, view.get(reach.path)]))
  for (let recovered = recover(); recovered.length > 0; recovered = recover()) await follow(recovered)
  const rest = [...view.units.values()].filter((unit) => unit.own && !files.has(unit.key))
  const kinds = game.kindsOfUnreached(view)
  await scanAll(
    rest.flatMap((unit) => {
      const {format} = unit
      return format && (format.write || !unit.emitted)
        ? {unit, format, kinds: kinds.filter((kind) => format.reads(kind))}
        : []
    }),
  )
  return {files, missing}
}
