import {writeFileSync} from 'node:fs'
import {writeFile} from '../disk/copy-file.ts'
import type {DiskIndex} from '../disk/disk-index.ts'
import {haveSameBytes} from '../disk/same-bytes.ts'
import type {Staging} from '../disk/staging.ts'
import {hashOf, noStamp, type Stamp} from '../disk/stamp.ts'
import {jobOf, weightOf, weightOfAFile} from '../scan/request.ts'
import type {Context} from '../workers/file-job.ts'
import type {Pool, Weighed} from '../workers/pool.ts'
import type {EarlyCopies} from './early-copies.ts'
import type {OutputFolder} from './output-folder.ts'
import type {Output} from './plan.ts'
import type {Recipe} from './records.ts'

export interface Emitted {
  path: string
  recipe: Recipe
  /** Absent when the output folder already has these bytes. */
  staged?: string
  /** That of the staged file, if it is known. */
  stamp?: Stamp | undefined
  /** The record already says so, and stays as it is. */
  isCurrent?: true
}

/** Makes, in the staging folder, each output that is not already in place. */
export async function emit(
  outputs: Output[],
  folder: OutputFolder,
  {
    pool,
    context,
    staging,
    disk,
    copied,
  }: {copied: EarlyCopies | undefined; pool: Pool; context: Context; staging: Staging; disk: DiskIndex},
  onProgress: (done: number, total: number) => void,
): Promise<Emitted[]> {
  const compilations: Weighed<'emit'>[] = []
  const copies: (Weighed<'copy'> & {emitted: Emitted})[] = []

  function startCopy(path: string, from: string): Emitted {
    const early = copied?.get(path)
    if (early) return {path, ...early}
    const {stamp: recipe, trustedStamp: trusted, size = 0} = disk.stat(from)
    if (folder.isCurrent(path, recipe)) return {path, recipe, isCurrent: true}
    if (folder.has(path) && haveSameBytes(from, folder.fileAt(path))) return {path, recipe: trusted}
    const emitted = {path, recipe: noStamp, staged: staging.reserveFor(path)}
    copies.push({task: {from, stageAt: emitted.staged}, weight: weightOfAFile + size / 50, emitted})
    return emitted
  }

  function write(path: string, base64: string): Emitted {
    const recipe = hashOf(base64)
    if (folder.isCurrent(path, recipe)) return {path, recipe, isCurrent: true}
    const staged = staging.reserveFor(path)
    return {path, recipe, staged, stamp: writeFile(staged, Buffer.from(base64, 'base64'))}
  }
  const emitted = outputs.map((output): Emitted => {
    if (output.how === 'copy') return startCopy(output.path, output.from)
    if (output.how === 'write') return write(output.path, output.base64)
    const {path, recipe, request, amendment} = output
    if (folder.isCurrent(path, recipe)) return {path, recipe, isCurrent: true}
    const early = amendment === undefined && output.entry ? staging.early.get(output.entry.dependencies) : undefined
    const staged = early?.staged ?? staging.reserveFor(path)
    const resume = output.entry && staging.waiting.get(output.entry.dependencies)
    if (resume) writeFileSync(staged, resume(amendment))
    else if (!early)
      compilations.push({task: {job: jobOf(request), amendment, stageAt: staged}, weight: weightOf(request)})
    const stamp = typeof early?.output === 'object' ? writeFile(staged, early.output) : early?.output
    return {path, recipe, staged, stamp}
  })

  let done = 0
  const advance = (count: number): void => onProgress((done += count), compilations.length + copies.length)
  await pool.run('emit', context, compilations, advance)
  const made = await pool.run('copy', context, copies, advance)
  made.forEach(({source, copy}, index) =>
    Object.assign(copies[index]?.emitted as Emitted, {recipe: source, stamp: copy}),
  )
  for (const each of emitted) {
    if (each.staged && folder.has(each.path) && haveSameBytes(each.staged, folder.fileAt(each.path))) delete each.staged
  }
  return emitted
}
