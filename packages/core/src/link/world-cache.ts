import type {Config} from '../config/load-config.ts'
import type {Stamp} from '../disk/stamp.ts'
import type {ScanCache} from '../scan/cache.ts'
import {FileTable} from '../scan/file-table.ts'
import type {Scanner} from '../scan/scanner.ts'
import {restoreWalks, storeWalks} from '../scan/stored-walks.ts'
import {walk, type Walk} from '../scan/walk.ts'
import type {Discovery} from '../view/discover.ts'
import {RuleResults} from './rule-results.ts'
import {WalkedWorld} from './walked-world.ts'

interface Known {
  discovery: Discovery
  table: FileTable
  results: RuleResults
  world: WalkedWorld
}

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
    if (cache.isKept) storeWalks(cache, viewKey, table, walks)
    return (this.known = knownOf(table, walks)).world
  }

  /** Ends a run whose link is done. */
  save(): void {
    const {known} = this
    known?.results.finish()
    this.cache.save(() => known?.table.files.map(({cacheKey}) => cacheKey) ?? [])
  }
}
