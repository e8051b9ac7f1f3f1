import {readdirSync, type Stats} from 'node:fs'
import path from 'node:path'
import {errorCode} from '../fault.ts'
import {statOf} from './stamp.ts'

/** A folder's entries, each a letter for its kind (`d`, `f` or `l`) and then its name. */
export type Listing = string[]

function readListing(folder: string): Listing {
  try {
    return readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
      const kind = entry.isFile() ? 'f' : entry.isDirectory() ? 'd' : entry.isSymbolicLink() ? 'l' : undefined
      return kind && !entry.name.startsWith('.') ? kind + entry.name : []
    })
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return []
    throw error
  }
}

/** Asks the disk each question once, and keeps the answer until it is told to forget. */
export class DiskIndex {
  readonly listings = new Map<string, Listing>()
  private readonly stats = new Map<string, Stats | undefined>()

  stat(file: string): Stats | undefined {
    let stats = this.stats.get(file)
    if (!stats && !this.stats.has(file)) this.stats.set(file, (stats = statOf(file)))
    return stats
  }

  /** Without hidden entries. */
  list(folder: string): Listing {
    let listing = this.listings.get(folder)
    if (!listing) this.listings.set(folder, (listing = readListing(folder)))
    return listing
  }

  forget(file: string): void {
    if (this.listings.has(file)) return this.forgetAll()
    this.stats.delete(file)
    this.listings.delete(path.dirname(file))
  }

  forgetAll(): void {
    this.stats.clear()
    this.listings.clear()
  }
}
