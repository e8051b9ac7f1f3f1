import {sameName} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import type {Stamp} from '../disk/stamp.ts'
import type {Format} from '../game/format.ts'
import {View, type Unit} from '../game/view.ts'
import type {ScanCache} from '../scan/cache.ts'
import {CachedFile} from '../scan/cached-file.ts'
import {FileTable} from '../scan/file-table.ts'
import type {Scanner} from '../scan/scanner.ts'
import {restoreWalks, storeWalks} from '../scan/stored-walks.ts'
import {walk, type Walk} from '../scan/walk.ts'
import {standInsFor, type Discovery} from '../view/discover.ts'
import {RuleResults} from './rule-results.ts'
import {WalkedWorld} from './walked-world.ts'

interface Known {
  discovery: Discovery
  table: FileTable
  results: RuleResults
  world: WalkedWorld
  /** The same with the derived layers. */
  derived?: {view: View; world: WalkedWorld}
}

/** The same walk, with some files in the place of others. */
function withFiles({files, loaders, missing}: Walk, view: View, others: CachedFile[]): Walk {
  const replaced = new Map(files)
  for (const file of others) replaced.set(file.unit.key, file)
  return {view, files: replaced, loaders, missing: missing.filter(({path}) => !view.get(path)), below: files}
}

/** What derivers have made depends on files by their numbers, so it goes with the walks. */
export const derivedNote = 'generated derive'

/** Keeps a project's world up to date. The same walks serve as long as they can, in the next process too. */
export class WorldCache {
  private known: Known | undefined

  constructor(private readonly cache: ScanCache) {}

  /** Every file that the facts came from. */
  get stamps(): [file: string, stamp: Stamp][] {
    const stamps: [string, Stamp][] = []
    for (const {entry} of this.known?.table.files ?? [])
      for (const {file, stamp, signature} of entry.dependencies) if (signature === undefined) stamps.push([file, stamp])
    return stamps
  }

  async update({game, settings, base}: Config, discovery: Discovery, scanner: Scanner): Promise<WalkedWorld> {
    const {cache} = this
    const views = discovery.undoneView ? [discovery.view, discovery.undoneView] : [discovery.view]
    const viewKey = `${base.state} ${discovery.key}`
    const knownOf = (table: FileTable, [now, undone]: Walk[]): Known => {
      const results = new RuleResults(table, cache)
      table.walked = table.files.length
      const before = undone && new WalkedWorld(settings, 'itself', undone, table, results)
      return {
        discovery,
        table,
        results,
        world: new WalkedWorld(settings, base.state, now as Walk, table, results, before),
      }
    }

    if (this.known?.discovery === discovery && this.known.world.base === base.state) this.known.table.scanner = scanner
    else {
      const table = new FileTable(scanner, settings.codePage)
      const walks = restoreWalks(cache, viewKey, table, views, game)
      this.known = walks && knownOf(table, walks)
    }
    if (this.known && (await this.known.table.refresh())) return this.known.world

    const table = new FileTable(scanner, settings.codePage)
    const walks: Walk[] = []
    scanner.startLeavesOf(discovery.view)
    for (const view of views) walks.push(await walk(game, view, table))
    RuleResults.forget(cache)
    cache.setNote(derivedNote, '')
    if (cache.isKept) storeWalks(cache, viewKey, table, walks)
    return (this.known = knownOf(table, walks)).world
  }

  /**
   * The world of the last update, with the units of `view` that have a derived layer in the place of its own. Such a layer
   * defines no name and leads to no file, so nothing is walked again.
   */
  async withDerived(view: View, units: Unit[]): Promise<WalkedWorld> {
    const known = this.known as Known
    const {world, table, results, discovery} = known
    if (known.derived?.view !== view) {
      const paths = units.map(({key}) => key).join('\n')
      if (known.derived || paths !== (this.cache.note('overlaid') ?? '')) results.clear()
      if (paths !== (this.cache.note('overlaid') ?? '')) this.cache.setNote('overlaid', paths)
      table.files.length = table.walked
      const add = (unit: Unit, {files, missing}: WalkedWorld): CachedFile => {
        const kinds =
          files.get(unit.key)?.kinds ?? missing.flatMap(({path, kind}) => (sameName(path, unit.path) ? kind : []))
        return table.add({unit, format: unit.format as Format, kinds: [...new Set(kinds)]})
      }
      const below = world.before ?? world
      const standIns = standInsFor(units, discovery.baseView).filter(({key}) => !below.view.get(key)?.standsIn)
      const [files, originals] = [units.map((unit) => add(unit, world)), standIns.map((unit) => add(unit, below))]
      const before =
        originals.length > 0
          ? new WalkedWorld(
              world.settings,
              'itself',
              withFiles(below.walk, below.view.with(standIns), originals),
              table,
              results,
            )
          : world.before
      const walk = files.length > 0 && withFiles(world.walk, view, files)
      known.derived = {
        view,
        world: walk ? new WalkedWorld(world.settings, world.base, walk, table, results, before) : world,
      }
    }
    for (const replaced of units.flatMap(({key}) => world.files.get(key) ?? [])) table.scanner.unstage(replaced)
    await table.refreshDerived()
    return known.derived.world
  }

  /** Ends a run whose link is done. */
  save(): void {
    const {known} = this
    known?.results.finish()
    this.cache.save(() => known?.table.files.map(({cacheKey}) => cacheKey) ?? [])
  }
}
