import {randomUUID} from 'node:crypto'
import {mkdirSync, rmSync} from 'node:fs'
import path from 'node:path'
import type {Stamp} from './stamp.ts'

export type Resume = (amendment: unknown) => Uint8Array

/** An output that scan has made. It has a stamp once it is written, and its bytes until then. */
export interface Early {
  staged: string
  output: Stamp | Uint8Array
}

/** Where outputs wait until the whole build has succeeded. */
export class Staging {
  /** By the list of what their scan read. */
  readonly early = new Map<object, Early>()
  /** How many more bytes of them may be kept in memory, to be written while link runs. */
  room = 0
  /** Likewise, those whose trees scan has kept. */
  readonly waiting = new Map<object, Resume>()
  /** For an output folder that does not exist yet: outputs are staged under their own paths, and move in as one. */
  mirror: {folder: string; files: Set<string>; folders: Set<string>} | undefined
  private count = 0
  private prefix = ''

  constructor(private readonly folder: string) {
    if (!this.clear()) this.prefix = `${randomUUID()}-`
  }

  /** A path that nothing else will use. */
  reserve(): string {
    if (this.count === 0) mkdirSync(this.folder, {recursive: true})
    return this.folder + path.sep + this.prefix + this.count++
  }

  startMirror(): void {
    this.room = 2 ** 26
    this.mirror = {folder: this.reserve(), files: new Set(), folders: new Set()}
  }

  /** A path for one output. */
  reserveFor(output: string): string {
    const {mirror} = this
    if (!mirror) return this.reserve()
    const folder = output.slice(0, output.lastIndexOf('/') + 1)
    if (!mirror.folders.has(folder)) mkdirSync(path.join(mirror.folder, folder), {recursive: true})
    mirror.folders.add(folder)
    mirror.files.add(output)
    return mirror.folder + path.sep + output
  }

  /**
   * Gives whether all is gone. Windows keeps a link to a file that another program has open, and to throw of that
   * would hide the failure that names the file itself.
   */
  clear(): boolean {
    try {
      rmSync(this.folder, {recursive: true, force: true, maxRetries: 3})
      return true
    } catch {
      return false
    }
  }
}
