import {mkdirSync, rmSync} from 'node:fs'
import path from 'node:path'

/** Where outputs wait until the whole build has succeeded. */
export class Staging {
  /** Outputs that scan has already written, by their entry in the cache. */
  readonly early = new Map<object, string>()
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
