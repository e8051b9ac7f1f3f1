import {remember, type MaybeAsync} from '@modwright/source/internal'
import type {Staging} from '../disk/staging.ts'
import type {Slice} from '../game/facts.ts'
import type {Format} from '../game/format.ts'
import type {Viewed} from '../game/job.ts'
import {noLayers} from '../game/layer.ts'
import type {Unit, View} from '../game/view.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import {FileJob, type Context} from '../workers/file-job.ts'
import type {Pool} from '../workers/pool.ts'
import {scanBaseFile} from '../workers/scan-file.ts'
import {CacheEntry, unopened} from './cache-entry.ts'
import type {ScanCache} from './cache.ts'
import type {CachedFile} from './cached-file.ts'
import {viewOf} from './placed-file.ts'
import {isCompiled, isOfBase, jobOf, weightOf, weightOfAFile, type Request} from './request.ts'

/** Scans the files whose entries in the cache are missing or out of date. */
export class Scanner {
  /** How many files were parsed whole, not taken from the cache. */
  parsed = 0
  private readonly slices = new Map<string, ReturnType<typeof scanBaseFile>>()
  private done = 0
  private total = 0
  private ahead: {indexes: Map<Unit, number>; done: Promise<CacheEntry[]>} | undefined

  constructor(
    private readonly game: ExtendedGame,
    private readonly context: Context,
    readonly cache: ScanCache,
    private readonly pool: Pool,
    private readonly staging: Staging | undefined,
    private readonly onProgress: (done: number, total: number) => void,
  ) {}

  /** With an empty cache, every leaf of the mod will be scanned. Started now, they keep the workers busy during the walk. */
  startLeavesOf({units}: View): void {
    if (!this.cache.isEmpty) return
    const requests: Request[] = []
    for (const unit of units.values())
      // A plugin is told a file's kinds, which only the walk finds out.
      if (!isOfBase(unit) && unit.format?.isLeaf && !(this.game.plugins && this.isSeenByPlugins(unit, unit.format)))
        requests.push({unit, format: unit.format, kinds: []})
    this.ahead = {indexes: new Map(requests.map(({unit}, index) => [unit, index])), done: this.run(requests, false)}
    this.ahead.done.catch(() => undefined)
  }

  /** Gives each file its present entry. */
  async scan(files: readonly CachedFile[], isUrgent = true): Promise<Map<CachedFile, CacheEntry>> {
    const {cache, context} = this
    const fresh = new Map<CachedFile, CacheEntry>()
    const [missed, started]: [CachedFile[], CachedFile[]] = [[], []]
    for (const file of files) {
      const staysShut = file.format.isLeaf && isOfBase(file.unit) && !context.takesLongWay
      if (file.entry === unopened ? staysShut : cache.isCurrent(file.cacheKey, file.entry, context, file.unit)) continue
      if (staysShut) fresh.set(file, unopened)
      else if (this.ahead?.indexes.has(file.unit)) started.push(file)
      else missed.push(file)
    }

    for (const [at, entry] of (await this.run(missed, isUrgent)).entries()) fresh.set(missed[at] as CachedFile, entry)
    if (this.ahead && started.length > 0) {
      const entries = await this.ahead.done
      for (const file of started) fresh.set(file, entries[this.ahead.indexes.get(file.unit) as number] as CacheEntry)
    }
    fresh.forEach((entry, {cacheKey}) => cache.set(cacheKey, entry))
    return fresh
  }

  private isSeenByPlugins(unit: Unit, format: Format): boolean {
    return (
      !!format.hasTrees &&
      !new FileJob(jobOf({unit, format, kinds: []}), this.context, this.game, 'scan').plugins.areNone
    )
  }

  private async run(requests: Request[], isUrgent: boolean): Promise<CacheEntry[]> {
    if (requests.length === 0) return []
    const work = requests.map((file) => {
      const {unit, format} = file
      const isWritten = !isOfBase(unit) && unit.emitted && isCompiled(unit, format)
      const weight = format.skim && isOfBase(unit) ? weightOfASkim : weightOf(file)
      const staging = isWritten ? this.staging : undefined
      const keepsBytes = !!staging && isUrgent && (staging.room -= weight - weightOfAFile) > 0
      return {task: {job: jobOf(file), stageAt: staging?.reserveFor(unit.path), keepsBytes}, weight}
    })
    this.onProgress(this.done, (this.total += work.length))
    const results = await this.pool.run(
      'scan',
      this.context,
      work,
      (count) => this.onProgress((this.done += count), this.total),
      isUrgent,
    )
    return results.map((scanned, at) => {
      const entry = CacheEntry.of(scanned)
      const stageAt = work[at]?.task.stageAt
      if (scanned.dependencies[0]?.hash !== undefined) this.parsed++
      if (scanned.output && stageAt)
        this.staging?.early.set(entry.dependencies, {staged: stageAt, output: scanned.output})
      if (scanned.resume) this.staging?.waiting.set(entry.dependencies, scanned.resume)
      return entry
    })
  }

  view(file: CachedFile): MaybeAsync<Viewed> {
    return viewOf(file, this.context, this.game)
  }

  /** For a file that another has taken the place of. */
  unstage({entry}: CachedFile): void {
    this.staging?.early.delete(entry.dependencies)
    this.staging?.waiting.delete(entry.dependencies)
  }

  /** Adds to a patched file a slice of the base's file. */
  scanOriginal(file: CachedFile, slice: Slice): CacheEntry {
    const original = this.scanSlice(file, slice)
    const entry = file.entry.withOriginal(slice, CacheEntry.of(original))
    this.cache.set(file.cacheKey, entry)
    return entry
  }

  /** Looks for one more slice of a file of the base. A rule is waiting for it, so it is done here and now. */
  scanMore(file: CachedFile, slice: Slice): CacheEntry {
    const entry = file.entry.with(slice, this.scanSlice(file, slice))
    this.cache.set(file.cacheKey, entry)
    return entry
  }

  /** A file is asked for the same slice once for each set of layers that it has in a run. */
  private scanSlice(file: CachedFile, slice: Slice): ReturnType<typeof scanBaseFile> {
    const job = {...jobOf(file), layers: noLayers}
    const key = [job.path, job.kinds, job.standsIn, slice].join('|')
    return remember(this.slices, key, () => scanBaseFile(file.format, job, this.context, this.game, slice))
  }
}

const weightOfASkim = 500
