import {mkdirSync, rmSync} from 'node:fs'
import path from 'node:path'
import type {Scan} from '../scan/cache.ts'

/** Where outputs wait until the whole build has succeeded. */
export class Staging {
  /** Outputs that scan has already written. */
  readonly early = new Map<Scan, string>()
  private count = 0

  constructor(private readonly folder: string) {
    this.clear()
  }

  /** A path that nothing else will use. */
  reserve(): string {
    if (this.count === 0) mkdirSync(this.folder, {recursive: true})
    return this.folder + path.sep + this.count++
  }

  clear(): void {
    rmSync(this.folder, {recursive: true, force: true, maxRetries: 3})
  }
}
