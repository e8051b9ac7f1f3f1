import type {DiskIndex} from '../disk/disk-index.ts'
import {Planner} from '../emit/plan.ts'
import {OutputRecords} from '../emit/records.ts'
import {WorldCache} from '../link/world-cache.ts'
import {Triage} from '../messages/triage.ts'
import {ScanCache} from '../scan/cache.ts'
import {Discoverer} from '../view/discoverer.ts'

/** What each stage keeps from one run to the next. It is dropped whole when the tool or the settings change. */
export class BuildCache {
  readonly discoverer: Discoverer
  readonly cache: ScanCache
  readonly worlds: WorldCache
  readonly triage: Triage
  readonly planner: Planner
  readonly records = new OutputRecords()

  constructor(salt: string, cacheFile: string | undefined, disk: DiskIndex, isReused: boolean) {
    this.planner = new Planner(salt)
    this.discoverer = new Discoverer(disk)
    this.cache = new ScanCache(salt, cacheFile, disk, isReused)
    this.triage = new Triage(this.cache)
    this.worlds = new WorldCache(this.cache)
  }
}
