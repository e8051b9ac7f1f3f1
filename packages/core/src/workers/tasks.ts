import {writeFileSync} from 'node:fs'
import {isMainThread} from 'node:worker_threads'
import {errorCode, explainFailure, Fault} from '@modwright/source/internal'
import {copyFile, writeFile, type Copied} from '../disk/copy-file.ts'
import type {Resume} from '../disk/staging.ts'
import type {Stamp} from '../disk/stamp.ts'
import {formatNamed} from '../game/game.ts'
import {patchOf} from '../game/layer.ts'
import {loadGame} from '../plugins/load-game.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import {FileJob, OnlyOnMainThread, type Context, type JobSpec} from './file-job.ts'
import {pipelineOf} from './pipeline.ts'
import {finishScan, scanBaseFile, type Scanned} from './scan-file.ts'

export interface Tasks {
  scan: {
    /**
     * With `stageAt`, a file that needs nothing from link is compiled too, so that it is parsed once. It is written
     * there, unless it is small and the task `keepsBytes` and runs on the main thread.
     */
    task: {job: JobSpec; stageAt: string | undefined; keepsBytes: boolean}
    result: Scanned & {
      /** The stamp of what was written, or the bytes. */
      output: Stamp | Uint8Array | undefined
      /** Compiles a patched file that waits for link, from the tree that is still at hand. */
      resume: Resume | undefined
    }
  }
  emit: {task: {job: JobSpec; amendment: unknown; stageAt: string}; result: undefined}
  copy: {task: {from: string; stageAt: string}; result: Copied}
  /**
   * Stages many outputs, each from its bytes or as a copy of a file, and copies up to some size in all. For each it gives
   * the stamps of the source and of the output; that is none where it has done nothing.
   */
  stageSome: {task: {from: (Uint8Array | string)[]; stageAt: string[]; mostBytes: number}; result: Float64Array}
}

/** Bytes are copied as they cross threads, which for a large output costs more than it saves. */
const mostBytesKept = 2 ** 22

export type Verb = keyof Tasks

export interface Batch<Name extends Verb = Verb> {
  verb: Name
  context: Context
  tasks: Tasks[Name]['task'][]
}

function stageSome({from, stageAt, mostBytes}: Tasks['stageSome']['task']): Float64Array {
  const stamps = new Float64Array(2 * from.length)
  let unspent = mostBytes
  from.forEach((file, index) => {
    try {
      if (typeof file !== 'string') return void (stamps[2 * index + 1] = writeFile(stageAt[index] as string, file))
      const copied = copyFile(file, stageAt[index] as string, unspent)
      if (copied) stamps.set([copied.source, copied.copy], 2 * index)
      unspent -= copied?.size ?? 0
    } catch {
      // It is tried again, and the failure explained, when the file is known to be needed.
    }
  })
  return stamps
}

function resultOf(
  {dependencies, slices, text, values, isComplete}: Scanned,
  output?: Stamp | Uint8Array,
  resume?: Resume,
): Tasks['scan']['result'] {
  return {dependencies, slices, text, values, isComplete, output, resume}
}

const verbs: {
  [Name in Verb]: (task: Tasks[Name]['task'], game: ExtendedGame, context: Context) => Promise<Tasks[Name]['result']>
} = {
  async scan({job: spec, stageAt, keepsBytes}, game, context) {
    const format = formatNamed(game, spec.format)
    if (!spec.source?.own && spec.layers.length === 0) return resultOf(scanBaseFile(format, spec, context, game))
    const job = new FileJob(spec, context, game, 'scan')
    const pipeline = pipelineOf(format, job)
    const tree = await pipeline.run()
    const scanned = finishScan(format, job, context.storesFacts)
    if (stageAt === undefined) return resultOf(scanned)
    if (!job.facts.waitsForLink && !job.facts.unreadable) {
      const bytes = pipeline.stringify(tree)
      return resultOf(
        scanned,
        keepsBytes && isMainThread && bytes.length <= mostBytesKept ? bytes : writeFile(stageAt, bytes),
      )
    }
    const resume: Resume = (amendment) => {
      job.amendment = amendment
      return pipeline.stringify(tree)
    }
    return resultOf(scanned, undefined, job.isPatched && isMainThread ? resume : undefined)
  },
  async emit({job: spec, amendment, stageAt}, game, context) {
    const pipeline = pipelineOf(formatNamed(game, spec.format), new FileJob(spec, context, game, 'write', amendment))
    writeFileSync(stageAt, pipeline.stringify(await pipeline.run()))
    return undefined
  },
  copy: async ({from, stageAt}) => copyFile(from, stageAt) as Copied,
  stageSome: async (task) => stageSome(task),
}

export type Packed = Omit<Batch, 'tasks'> & {tasks: Batch['tasks'] | string}

/** For a worker. Thousands of small objects cross threads faster as JSON. */
export function packed({verb, context, tasks}: Batch): Packed {
  return {
    verb,
    context: {...context, lookUp: undefined, readings: undefined},
    tasks: verb === 'scan' ? JSON.stringify(tasks) : tasks,
  }
}

/** Gives nothing if the main thread must run the batch. */
export async function runInWorker({verb, context, tasks}: Packed): Promise<unknown[] | undefined> {
  try {
    return await runBatch({
      verb,
      context,
      tasks: typeof tasks === 'string' ? (JSON.parse(tasks) as Batch['tasks']) : tasks,
    })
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
      const name = (patchOf(task.job) ?? task.job.source)?.name ?? task.job.path
      throw new Fault(`The ${task.job.format} plugin failed on ${name}: ${String(error)}`, {cause: error})
    }
  }
  return results
}
