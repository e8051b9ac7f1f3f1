import {remember} from '@modwright/source/internal'
import type {Staging} from '../disk/staging.ts'
import {statOf} from '../disk/stamp.ts'
import type {Context, JobSpec} from '../workers/file-job.ts'
import type {Pool} from '../workers/pool.ts'
import {CacheEntry, type ScanCache} from './cache.ts'
import {CachedFile} from './cached-file.ts'
import type {Request} from './request.ts'

export function jobOf({unit, format, kinds}: Request): JobSpec {
  return {format: format.name, path: unit.path, kinds, source: unit.source, patch: unit.patch, standsIn: unit.standsIn}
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

/** The key of a scan says all that a request does, so one file serves every request that finds it. */
const filesOfScans = new WeakMap<CacheEntry, CachedFile>()

/** Gets the facts of files: from the cache where it can, and from the pool where it must. */
export class Scanner {
  /** How many files were parsed whole, not taken from the cache. */
  parsed = 0
  private done = 0

  constructor(
    private readonly context: Context,
    private readonly cache: ScanCache,
    private readonly pool: Pool,
    private readonly staging: Staging | undefined,
    private readonly onProgress: (done: number, total: number) => void,
  ) {}

  async scan(requests: Request[]): Promise<CachedFile[]> {
    const keys = requests.map(
      ({unit, format, kinds, cacheKey}) =>
        cacheKey ??
        [format.name, kinds, unit.path, unit.standsIn ?? unit.own, unit.source?.file, unit.patch?.file].join('|'),
    )
    const scans = keys.map((key) => this.cache.get(key, this.context.unsaved))
    const missed = [...scans.keys()].filter((index) => !scans[index])
    const work = missed.map((index) => {
      const request = requests[index] as Request
      const emitted =
        request.unit.own &&
        !request.unit.standsIn &&
        request.unit.emitted &&
        request.format.compiles &&
        !request.unit.source?.isCopied
      return {
        task: {job: jobOf(request), stageAt: emitted ? this.staging?.reserve() : undefined},
        weight: weightOf(request),
      }
    })
    const total = this.done + work.length
    const results = await this.pool.run('scan', this.context, work, (count) =>
      this.onProgress((this.done += count), total),
    )
    for (const [at, {facts, dependencies, staged}] of results.entries()) {
      const index = missed[at] as number
      const scan = (scans[index] = new CacheEntry(dependencies, facts))
      const stageAt = work[at]?.task.stageAt
      if (dependencies[0]?.hash !== undefined) this.parsed++
      if (staged && stageAt) this.staging?.early.set(scan, stageAt)
      this.cache.set(keys[index] as string, scan)
    }
    return (scans as CacheEntry[]).map((scan, index) =>
      remember(
        filesOfScans,
        scan,
        () => new CachedFile(requests[index] as Request, scan, keys[index] as string, this.context.settings.codePage),
      ),
    )
  }
}
