import {constants, readdirSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import path from 'node:path'
import {errorCode} from '@modwright/source/internal'
import {noStamp, stampOf, statOf, trustedStamp, type Stamp} from './stamp.ts'
import {StatsAhead} from './stats-ahead.ts'

/** A folder's entries, each a letter for its kind (`d`, `f` or `l`) and then its name. */
export type Listing = string[]

/** What is kept of a file's stats. Tens of thousands of whole ones would keep the garbage collector busy. */
export interface Sighting {
  stamp: Stamp
  /** None if the file was too fresh for its stamp to vouch for it. */
  trustedStamp: Stamp
  /** Absent unless it is a file. */
  size: number | undefined
}

/** Fewer files than this are looked at before a thread has started. */
const worthAThread = 6000

function sight(file: string, index: number | undefined, ahead: StatsAhead | undefined): Sighting {
  const early = index === undefined ? undefined : ahead?.take(index)
  const stats = early ?? statOf(file)
  const trusted = stats ? trustedStamp(stats, early && ahead?.since) : noStamp
  return {
    stamp: trusted || stampOf(stats),
    trustedStamp: trusted,
    size: stats && (stats.mode & constants.S_IFMT) === constants.S_IFREG ? stats.size : undefined,
  }
}

function readListing(folder: string): Listing {
  try {
    const listing: Listing = []
    for (const entry of readdirSync(folder, {withFileTypes: true})) {
      const kind = entry.isFile() ? 'f' : entry.isDirectory() ? 'd' : entry.isSymbolicLink() ? 'l' : undefined
      if (kind && !entry.name.startsWith('.')) listing.push(kind + entry.name)
    }
    return listing
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return []
    throw error
  }
}

/** Asks the disk each question once, and keeps the answer until it is told to forget. */
export class DiskIndex {
  readonly listings = new Map<string, Listing>()
  /** A file that has not been asked about may have its index in `ahead`. */
  private readonly stats = new Map<string, Sighting | number>()
  private joined = {folder: '', paths: new Map<string, string>()}

  private ahead: StatsAhead | undefined

  /** Says which files will be asked about, before any is. */
  expect(files: string[]): void {
    if (files.length < worthAThread || availableParallelism() === 1 || this.stats.size > 0) return
    this.ahead = new StatsAhead(files)
    files.forEach((file, index) => this.stats.set(file, index))
  }

  stat(file: string): Sighting {
    let stats = this.stats.get(file)
    if (typeof stats !== 'object') this.stats.set(file, (stats = sight(file, stats, this.ahead)))
    return stats
  }

  /** The joined path is kept too: making and hashing it anew for each output is most of a small rebuild's emit. */
  statIn(folder: string, name: string): Sighting {
    if (this.joined.folder !== folder) this.joined = {folder, paths: new Map()}
    let file = this.joined.paths.get(name)
    if (file === undefined) this.joined.paths.set(name, (file = folder + path.sep + name))
    return this.stat(file)
  }

  /** Without hidden entries. */
  list(folder: string): Listing {
    let listing = this.listings.get(folder)
    if (!listing) this.listings.set(folder, (listing = readListing(folder)))
    return listing
  }

  forget(file: string): void {
    if (this.listings.has(file)) return this.forgetAll()
    this.ahead = undefined
    this.stats.delete(file)
    this.listings.delete(path.dirname(file))
  }

  forgetAll(): void {
    this.ahead = undefined
    this.stats.clear()
    this.listings.clear()
    this.joined.paths.clear()
  }
}
