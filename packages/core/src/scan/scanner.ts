import type {Staging} from '../disk/staging.ts'
import type {Slice} from '../game/facts.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import type {Context} from '../workers/file-job.ts'
import type {Pool} from '../workers/pool.ts'
import {scanBaseFile} from '../workers/scan-file.ts'
import {CacheEntry, unopened} from './cache-entry.ts'
import type {ScanCache} from './cache.ts'
import type {CachedFile} from './cached-file.ts'
import {isOfBase, jobOf, weightOf} from './request.ts'

/** Scans the files whose entries in the cache are missing or out of date. */
export class Scanner {
  /** How many files were parsed whole, not taken from the cache. */
  parsed = 0
  private done = 0
  private total = 0

  constructor(
    private readonly game: ExtendedGame,
    private readonly context: Context,
    readonly cache: ScanCache,
    private readonly pool: Pool,
    private readonly staging: Staging | undefined,
    private readonly onProgress: (done: number, total: number) => void,
  ) {}

  /** Gives each file its present entry. */
  async scan(files: readonly CachedFile[], isUrgent = true): Promise<Map<CachedFile, CacheEntry>> {
    const {cache, context} = this
    const unsaved = Object.keys(context.unsaved).length > 0 ? context.unsaved : undefined
    const fresh = new Map<CachedFile, CacheEntry>()
    const missed: CachedFile[] = []
    for (const file of files) {
      const staysShut = file.format.isLeaf && isOfBase(file.unit) && !context.isPlain
      if (file.entry === unopened ? staysShut : cache.isCurrent(file.cacheKey, file.entry, unsaved, context.lookUp))
        continue
      if (staysShut) fresh.set(file, unopened)
      else missed.push(file)
    }

    const work = missed.map((file) => {
      const {unit, format} = file
      const isWritten = !isOfBase(unit) && unit.emitted && format.compiles && !unit.source?.isCopied
      const weight = format.skim && isOfBase(unit) ? weightOfASkim : weightOf(file)
      return {task: {job: jobOf(file), stageAt: isWritten ? this.staging?.reserveFor(unit.path) : undefined}, weight}
    })
    this.total += work.length
    const results = await this.pool.run(
      'scan',
      context,
      work,
      (count) => this.onProgress((this.done += count), this.total),
      isUrgent,
    )
    for (const [at, scanned] of results.entries()) {
      const entry = CacheEntry.of(scanned)
      const stageAt = work[at]?.task.stageAt
      if (scanned.dependencies[0]?.hash !== undefined) this.parsed++
      if (scanned.staged && stageAt) this.staging?.early.set(entry.dependencies, stageAt)
      if (scanned.resume) this.staging?.waiting.set(entry.dependencies, scanned.resume)
      fresh.set(missed[at] as CachedFile, entry)
    }
    for (const [{cacheKey}, entry] of fresh) cache.set(cacheKey, entry)
    return fresh
  }

  /** Adds to a patched file a slice of the base's file. */
  scanOriginal(file: CachedFile, slice: Slice): CacheEntry {
    const original = scanBaseFile(file.format, {...jobOf(file), patch: undefined}, this.context, this.game, slice)
    const entry = file.entry.withOriginal(slice, CacheEntry.of(original))
    this.cache.set(file.cacheKey, entry)
    return entry
  }

  /** Looks for one more slice of a file of the base. A rule is waiting for it, so it is done here and now. */
  scanMore(file: CachedFile, slice: Slice): CacheEntry {
    const entry = file.entry.with(slice, scanBaseFile(file.format, jobOf(file), this.context, this.game, slice))
    this.cache.set(file.cacheKey, entry)
    return entry
  }
}

const weightOfASkim = 500
