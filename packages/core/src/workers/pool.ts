import {setImmediate as yieldToEvents} from 'node:timers/promises'
import {Fault} from '@modwright/source/internal'
import type {Piscina} from 'piscina'
import type {Context} from './file-job.ts'
import {runBatch, type Batch, type Tasks, type Verb} from './tasks.ts'

/** Work is weighed in bytes to parse. A small file is not worth a message of its own. */
const batchWeight = 150_000
/** Less than this is done before a worker has started. */
const worthAWorker = 2_000_000
/** A worker has this many batches in hand, so that it is not idle while the main thread is busy with its own. */
const batchesInHand = 3

export interface Weighed<Name extends Verb> {
  task: Tasks[Name]['task']
  weight: number
}

/** Heaviest first, so that no thread is left with a long task at the end. */
function intoBatches(weights: number[]): number[][] {
  const batches: number[][] = []
  let weight = Infinity
  for (const index of [...weights.keys()].sort((left, right) => (weights[right] ?? 0) - (weights[left] ?? 0))) {
    if (weight >= batchWeight) {
      batches.push([])
      weight = 0
    }
    batches.at(-1)?.push(index)
    weight += weights[index] ?? 0
  }
  return batches
}

/** Runs tasks on `jobs` threads, the main one among them. Results come in the order of the tasks. */
export class Pool {
  private workers: Piscina | undefined

  constructor(private readonly jobs: number) {}

  async run<Name extends Verb>(
    verb: Name,
    context: Context,
    work: Weighed<Name>[],
    onDone: (count: number) => void,
  ): Promise<Tasks[Name]['result'][]> {
    const results: Tasks[Name]['result'][] = []
    const waiting = intoBatches(work.map(({weight}) => weight))
    const drain = async (run: (batch: Batch<Name>) => Promise<Tasks[Name]['result'][]>): Promise<void> => {
      try {
        for (let indexes = waiting.shift(); indexes; indexes = waiting.shift()) {
          const done = await run({verb, context, tasks: indexes.map((index) => (work[index] as Weighed<Name>).task)})
          for (const [at, index] of indexes.entries()) results[index] = done[at]
          onDone(indexes.length)
          await yieldToEvents()
        }
      } finally {
        waiting.length = 0
      }
    }
    const weight = work.reduce((sum, each) => sum + each.weight, 0)
    if (this.jobs > 1 && weight >= worthAWorker && waiting.length > 1) await this.start()
    const lanes = [drain(runBatch)]
    for (let lane = this.workers ? (this.jobs - 1) * batchesInHand : 0; lane > 0; lane--) {
      lanes.push(drain((batch) => this.send(batch)))
    }
    // All lanes end before a failure is passed on, so that none writes into a folder that is being cleared.
    for (const lane of await Promise.allSettled(lanes)) if (lane.status === 'rejected') throw lane.reason
    return results
  }

  async close(): Promise<void> {
    await this.workers?.destroy()
    this.workers = undefined
  }

  private async start(): Promise<void> {
    if (this.workers) return
    const {Piscina} = await import('piscina')
    this.workers = new Piscina({
      filename: new URL('./worker.js', import.meta.url).href,
      minThreads: this.jobs - 1,
      maxThreads: this.jobs - 1,
      concurrentTasksPerWorker: batchesInHand,
      recordTiming: false,
    })
    // A dead worker also fails the task that it had, and that is where it is reported.
    this.workers.on('error', () => undefined)
  }

  private async send<Name extends Verb>(batch: Batch<Name>): Promise<Tasks[Name]['result'][]> {
    try {
      return (await this.workers?.run(batch)) as Tasks[Name]['result'][]
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error)
      throw new Fault(/worker/i.test(message) ? `A worker thread died: ${message}` : message, {cause: error})
    }
  }
}
