import type {Stats} from 'node:fs'
import path from 'node:path'
import {Fault} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import type {DiskIndex} from '../disk/disk-index.ts'
import {isWithin, realPath} from '../disk/paths.ts'
import {hashOf, noStamp, stampOf, statOf} from '../disk/stamp.ts'
import type {OutputRecords, Recipe, Written} from './records.ts'

export function refuseOverlap({root, src, base, required}: Config, out: string): void {
  const real = realPath(out)
  const kept = [
    [root, 'the project'],
    [src, 'the sources'],
    ...base.folders.map((folder) => [folder, 'the base']),
    ...required.map(({origin, mod}) => [origin, `the mod ${mod.name}`]),
  ]
  for (const [folder, what] of kept as [string, string][]) {
    const other = realPath(folder)
    // The output may lie in the project, and so also in a folder that holds the project.
    const inside = isWithin(other, real) && !(isWithin(other, realPath(root)) && isWithin(realPath(root), real))
    if (isWithin(real, other) || inside) {
      throw new Fault(`The output folder ${out} overlaps ${what}. Choose a folder of its own with --out.`)
    }
  }
  if (statOf(out)?.isFile()) throw new Fault(`The output folder ${out} is a file.`)
}

/** The output folder, and the record of what we wrote there: we replace and delete nothing else. */
export class OutputFolder {
  readonly record: Map<string, Written>
  /** `dist/` is ours even without a record, which goes whenever `.mod/` is deleted. */
  readonly isDefault: boolean
  private readonly recordFile: string
  readonly exists: boolean
  private readonly stats = new Map<string, Stats | undefined>()

  constructor(
    readonly folder: string,
    config: Config,
    workFolder: string,
    private readonly records: OutputRecords,
    /** False when the record is not to be trusted for what is up to date. */
    private readonly disk: DiskIndex | false,
  ) {
    refuseOverlap(config, folder)
    const relative = path.relative(config.root, folder)
    this.isDefault = realPath(folder) === path.join(realPath(config.root), 'dist')
    this.recordFile = path.join(workFolder, 'outputs', `${hashOf(relative).replace(/\W/g, '')}.json`)
    this.exists = statOf(folder) !== undefined
    this.record = this.exists ? records.read(this.recordFile) : new Map()
  }

  fileAt(name: string): string {
    return this.folder + path.sep + name
  }

  /** Whether the file was there when the build began. */
  has(name: string): boolean {
    return this.statsOf(name) !== undefined
  }

  /** Whether the file is as we left it. */
  isUntouched(name: string): boolean {
    const stamp = this.record.get(name)?.[1]
    return stamp === noStamp || stamp === stampOf(this.statsOf(name))
  }

  isCurrent(name: string, recipe: Recipe): boolean {
    const written = this.record.get(name)
    return this.disk && written?.[0] === recipe && written[1] === this.disk.statIn(this.folder, name).stamp
  }

  statsOf(name: string): Stats | undefined {
    if (!this.exists) return undefined
    if (!this.stats.has(name)) this.stats.set(name, statOf(this.fileAt(name)))
    return this.stats.get(name)
  }

  saveRecord(record: Map<string, Written>): void {
    this.records.save(this.recordFile, record)
  }
}
