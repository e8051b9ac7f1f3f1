import {createHash} from 'node:crypto'
import path from 'node:path'
import {sha256Of} from '../disk/checksum.ts'
import type {DiskIndex} from '../disk/disk-index.ts'
import {listFiles} from '../disk/list-files.ts'
import {statOf, type Stamp} from '../disk/stamp.ts'
import {readVersionedJson} from '../disk/versioned-json.ts'
import {writeAtomically} from '../disk/write-atomically.ts'

/** The SHA-256 of files, each kept for as long as its file's stamp stays. */
export class Sums {
  private readonly file: string
  private readonly known: Record<string, [Stamp, string] | undefined>
  private readonly used: Record<string, [Stamp, string]> = {}
  private hasChanged = false

  constructor(
    store: string,
    private readonly disk: DiskIndex,
  ) {
    this.file = path.join(store, 'sums.json')
    this.known = (statOf(this.file) ? readVersionedJson(this.file, Infinity) : {}) as Sums['known']
  }

  of(file: string): string {
    const {stamp, trustedStamp} = this.disk.stat(file)
    const known = this.known[file]
    this.hasChanged ||= known?.[0] !== stamp
    return (this.used[file] = known?.[0] === stamp ? known : [trustedStamp, sha256Of(file)])[1]
  }

  /** The same for all copies of a folder. A link is not followed, as it may lead anywhere. */
  ofFolder(folder: string, skipped: string[]): string {
    const hash = createHash('sha256')
    for (const {path: name, file, isLink} of listFiles(folder, skipped, this.disk))
      hash.update(`${isLink ? '' : this.of(file)} ${name}\n`)
    return hash.digest('hex')
  }

  save(): void {
    if (this.hasChanged) writeAtomically(this.file, JSON.stringify(this.used))
  }
}
