import type {DiskIndex} from '../disk/disk-index.ts'
import type {Stamp} from '../disk/stamp.ts'
import {Planner} from '../emit/plan.ts'
import {OutputRecords} from '../emit/records.ts'
import {Generators} from '../generate/generators.ts'
import {WorldCache} from '../link/world-cache.ts'
import {Triage} from '../messages/triage.ts'
import {ScanCache} from '../scan/cache.ts'
import {Catalogues} from '../translation/catalogues.ts'
import {Discoverer} from '../view/discoverer.ts'

/** What each stage keeps from one run to the next. It is dropped whole when the tool or the settings change. */
export class BuildCache {
  readonly discoverer: Discoverer
  readonly cache: ScanCache
  readonly worlds: WorldCache
  readonly generators: Generators
  readonly triage: Triage
  readonly catalogues: Catalogues
  readonly planner: Planner
  readonly records = new OutputRecords()

  constructor(salt: string, cacheFile: string | undefined, disk: DiskIndex, isReused: boolean) {
    this.planner = new Planner(salt)
    this.discoverer = new Discoverer(disk)
    this.cache = new ScanCache(salt, cacheFile, disk, isReused)
    this.catalogues = new Catalogues(disk, this.cache)
    this.triage = new Triage(this.cache)
    this.worlds = new WorldCache(this.cache)
    this.generators = new Generators(this.cache)
  }

  /** Every file that the last run's result came from. */
  get stamps(): [file: string, stamp: Stamp][] {
    return this.worlds.stamps.concat(this.generators.stamps, this.catalogues.stamps)
  }
}
