import {remember, sourceOf, type MaybeAsync} from '@modwright/source/internal'
import type {Reach, Slice} from '../game/facts.ts'
import type {Viewed} from '../game/job.ts'
import {Topics} from '../game/query.ts'
import type {ScannedFile} from '../game/scanned-file.ts'
import {unopened, type CacheEntry} from './cache-entry.ts'
import {CachedFile, type FileHost} from './cached-file.ts'
import {cacheKeyOf, type Request} from './request.ts'
import type {Scanner} from './scanner.ts'

/** The files of a project's worlds, each once. Their numbers hold for as long as the walks do. */
export class FileTable implements FileHost {
  readonly topics = new Topics()
  readonly files: CachedFile[] = []
  readonly spots = this.topics.get('spots')
  /** How many of the files the walks have found. Those with derived layers follow them. */
  walked = Infinity
  hasAllDeclarations = true
  /** Since the run before this one. */
  edited = new Set<ScannedFile>()
  private readonly pending: Promise<void>[] = []
  private readonly byCacheKey = new Map<string, CachedFile>()

  constructor(
    /** That of the present run. */
    public scanner: Scanner,
    readonly codePage: number,
  ) {}

  /** Adds a file with the entry that the cache has for it, which may be out of date. */
  add(request: Request, key = cacheKeyOf(request)): CachedFile {
    const file = new CachedFile(this.files.length, request, key, this.scanner.cache.get(key) ?? unopened, this)
    this.files.push(file)
    return file
  }

  /** For a walk: the files, up to date. One that leads nowhere is scanned on the side, until `settle`. */
  async scan(requests: Request[]): Promise<CachedFile[]> {
    const known = this.files.length
    const files = requests.map((request) => {
      const key = cacheKeyOf(request)
      return remember(this.byCacheKey, key, () => this.add(request, key))
    })
    const update = async (areDeadEnds: boolean): Promise<void> => {
      const added = this.files.slice(known).filter(({format}) => !!(format.isLeaf || format.isDeadEnd) === areDeadEnds)
      for (const [file, entry] of await this.scanner.scan(added, !areDeadEnds)) file.entry = entry
    }
    const deadEnds = update(true)
    deadEnds.catch(() => undefined)
    this.pending.push(deadEnds)
    await update(false)
    return files
  }

  async settle(): Promise<void> {
    await Promise.all(this.pending.splice(0))
  }

  /** Scans what has been edited. Gives whether the walks still hold, as they do while each file names the files that it did. */
  async refresh(): Promise<boolean> {
    const edited = await this.scanner.scan(this.files.slice(0, this.walked))
    this.edited = new Set(edited.keys())
    for (const [file, entry] of edited) {
      // Nothing tells which of the names that were left out have changed.
      if (waysFrom(file.entry) !== waysFrom(entry) || file.entry.defersNames || entry.defersNames) return false
      file.replace(entry)
    }
    return true
  }

  /** The same for the files with derived layers, which lead to no others. */
  async refreshDerived(): Promise<void> {
    for (const [file, entry] of await this.scanner.scan(this.files.slice(this.walked))) {
      this.edited.add(file)
      if (file.entry === unopened) file.entry = entry
      else file.replace(entry)
    }
  }

  view(file: CachedFile): MaybeAsync<Viewed> {
    return this.scanner.view(file)
  }

  scanOriginal(file: CachedFile, slice: Slice): CacheEntry {
    return this.scanner.scanOriginal(file, slice)
  }

  scanMore(file: CachedFile, slice: Slice): CacheEntry {
    return this.scanner.scanMore(file, slice)
  }
}

function waysFrom(entry: CacheEntry): string {
  const reaches = (entry.value('reaches') ?? []) as Reach[]
  return JSON.stringify(reaches.map(({path, kind, place}) => [path, kind, sourceOf(place)]))
}
