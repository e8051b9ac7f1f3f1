import {chmodSync, constants, copyFileSync, statSync, writeFileSync} from 'node:fs'
import {isMainThread} from 'node:worker_threads'
import {errorCode, explainFailure, Fault} from '@modwright/source/internal'
import type {Resume} from '../disk/staging.ts'
import {trustedStamp, type Stamp} from '../disk/stamp.ts'
import type {Format} from '../game/format.ts'
import {loadGame} from '../plugins/load-game.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import {FileJob, OnlyOnMainThread, type Context, type JobSpec} from './file-job.ts'
import {pipelineOf} from './pipeline.ts'
import {finishScan, scanBaseFile, type Scanned} from './scan-file.ts'

export interface Tasks {
  scan: {
    /** With `stageAt`, a file that needs nothing from link is written there too, so that it is parsed once. */
    task: {job: JobSpec; stageAt?: string}
    /** `resume` writes a patched file that waits for link, from the tree that is still at hand. */
    result: Scanned & {staged?: boolean; resume?: Resume}
  }
  emit: {task: {job: JobSpec; amendment: unknown; stageAt: string}; result: undefined}
  copy: {task: {from: string; stageAt: string}; result: Stamp}
}

export type Verb = keyof Tasks

export interface Batch<Name extends Verb = Verb> {
  verb: Name
  context: Context
  tasks: Tasks[Name]['task'][]
}

function formatOf(game: ExtendedGame, {format}: JobSpec): Format {
  return game.formats.find(({name}) => name === format) as Format
}

/** Gives the stamp of what was copied. */
function copy(from: string, to: string): Stamp {
  const stats = statSync(from)
  const stamp = trustedStamp(stats)
  copyFileSync(from, to, constants.COPYFILE_FICLONE)
  // Windows refuses to replace a read-only file, and a game's files often are.
  if ((stats.mode & 0o200) === 0) chmodSync(to, 0o644)
  return stamp
}

const verbs: {
  [Name in Verb]: (task: Tasks[Name]['task'], game: ExtendedGame, context: Context) => Promise<Tasks[Name]['result']>
} = {
  async scan({job: spec, stageAt}, game, context) {
    const format = formatOf(game, spec)
    if (!spec.source?.own && !spec.patch) return scanBaseFile(format, spec, context, game)
    const job = new FileJob(spec, context, game, 'scan')
    const pipeline = pipelineOf(format, job)
    const tree = await pipeline.run()
    const scanned = finishScan(format, job)
    const staged = stageAt !== undefined && !job.facts.waitsForLink && !job.facts.unreadable
    if (staged) writeFileSync(stageAt, pipeline.stringify(tree))
    const resume: Resume = (amendment) => {
      job.amendment = amendment
      return pipeline.stringify(tree)
    }
    return stageAt !== undefined && !staged && spec.patch && isMainThread ? {resume, ...scanned} : {staged, ...scanned}
  },
  async emit({job: spec, amendment, stageAt}, game, context) {
    const pipeline = pipelineOf(formatOf(game, spec), new FileJob(spec, context, game, 'write', amendment))
    writeFileSync(stageAt, pipeline.stringify(await pipeline.run()))
    return undefined
  },
  copy: async ({from, stageAt}) => copy(from, stageAt),
}

/** Gives nothing if the main thread must run the batch. */
export async function runInWorker(batch: Batch): Promise<unknown[] | undefined> {
  try {
    return await runBatch(batch)
  } catch (error) {
    if (error instanceof OnlyOnMainThread) return undefined
    throw error
  }
}

/** Runs the same in a worker and on the main thread. */
export async function runBatch<Name extends Verb>(batch: Batch<Name>): Promise<Tasks[Name]['result'][]> {
  const game = await loadGame(batch.context.gameUrl, batch.context.settings.plugins)
  const results: Tasks[Name]['result'][] = []
  for (const task of batch.tasks) {
    try {
      results.push(await verbs[batch.verb](task, game, batch.context))
    } catch (error) {
      if (error instanceof OnlyOnMainThread && !isMainThread) throw error
      if (error instanceof Fault || errorCode(error)?.startsWith('E') || !('job' in task)) throw explainFailure(error)
      const name = (task.job.patch ?? task.job.source)?.name ?? task.job.path
      throw new Fault(`The ${task.job.format} plugin failed on ${name}: ${String(error)}`, {cause: error})
    }
  }
  return results
}
