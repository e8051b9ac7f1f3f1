import {setImmediate as yieldToEvents} from 'node:timers/promises'
import {errorCode, Fault, hasRoomFor, outOfMemory} from '@modwright/source/internal'
import {Piscina} from 'piscina'
import type {Context} from './file-job.ts'
import {packed, runBatch, type Batch, type Tasks, type Verb} from './tasks.ts'

/** Work is weighed in bytes to parse. A small file is not worth a message of its own. */
const batchWeight = 150_000
/** Work on the side comes in larger batches, so that a worker's hand lasts while the main thread is on a large file. */
const sideBatchWeight = 400_000
/** Less than this is done before a worker has started. */
export const worthAWorker = 2_000_000
/** A worker has this many batches in hand, so that it is not idle while the main thread is busy with its own. */
const batchesInHand = 6
/** And this many once the main thread shares its queue, so that neither waits long for the other at the end. */
const batchesInHandAtTheEnd = 2

/** The memory that a byte of a source can take at worst, as a tree. */
const bytesPerByte = 150

interface Waiting {
  batch: Batch
  weight: number
  resolve(results: unknown[]): void
  reject(error: unknown): void
}

export interface Weighed<Name extends Verb> {
  task: Tasks[Name]['task']
  weight: number
}

/** Heaviest first, so that no thread is left with a long task at the end. */
function intoBatches(weights: number[], most: number): number[][] {
  const batches: number[][] = []
  let weight = Infinity
  for (const index of [...weights.keys()].sort((left, right) => (weights[right] ?? 0) - (weights[left] ?? 0))) {
    if (weight >= most) {
      batches.push([])
      weight = 0
    }
    batches.at(-1)?.push(index)
    weight += weights[index] ?? 0
  }
  return batches
}

/** Whether it pays for a thread to warm up the code of another's work. */
function isWorthSharing(queue: Waiting[]): boolean {
  let weight = 0
  return queue.some((each, index) => index > 0 && (weight += each.weight) >= worthAWorker)
}

/**
 * Runs tasks on `jobs` threads, the main one among them. The main thread takes first what is waited for, and the workers
 * what is done on the side, so that each has only its own kind of code to warm up.
 */
export class Pool {
  private workers: Piscina | undefined
  private starting: Promise<void> | undefined
  /** Whether the main thread has turned to the work on the side. */
  private isSharing = false
  private readonly urgent: Waiting[] = []
  private readonly onTheSide: Waiting[] = []
  private readonly forWorkers: Waiting[] = []
  private readonly lanes = {main: new Set<Promise<void>>(), workers: new Set<Promise<void>>()}

  constructor(private readonly jobs: number) {}

  get hasWorkers(): boolean {
    return this.starting !== undefined
  }

  /** Starts the workers ahead of their work. */
  async prepare(): Promise<void> {
    if (this.jobs > 1) await (this.starting ??= this.start())
  }

  /** Results come in the order of the tasks. */
  async run<Name extends Verb>(
    verb: Name,
    context: Context,
    work: Weighed<Name>[],
    onDone: (count: number) => void,
    isUrgent = true,
  ): Promise<Tasks[Name]['result'][]> {
    const results: Tasks[Name]['result'][] = []
    const batches = intoBatches(
      work.map(({weight}) => weight),
      isUrgent ? batchWeight : sideBatchWeight,
    ).map(async (indexes) => {
      const items = indexes.map((index) => work[index] as Weighed<Name>)
      const batch = {verb, context, tasks: items.map(({task}) => task)}
      const weight = items.reduce((sum, each) => sum + each.weight, 0)
      // A worker that runs out of memory can be told of, and the main thread cannot.
      const queue = !hasRoomFor(weight * bytesPerByte) ? this.forWorkers : isUrgent ? this.urgent : this.onTheSide
      const done = await new Promise<unknown[]>((resolve, reject) => queue.push({batch, weight, resolve, reject}))
      for (const [at, index] of indexes.entries()) results[index] = done[at] as Tasks[Name]['result']
      onDone(indexes.length)
    })
    const allDone = Promise.all(batches)
    // A lane that is already open can fail a batch while the workers start, before anything awaits it.
    allDone.catch(() => undefined)
    try {
      if (this.forWorkers.length > 0 || (this.jobs > 1 && isWorthSharing([...this.urgent, ...this.onTheSide])))
        await (this.starting ??= this.start())
      this.openLanes()
      await allDone
    } catch (error) {
      for (const each of [this.urgent, this.onTheSide, this.forWorkers].flatMap((queue) => queue.splice(0)))
        each.reject(error)
      // All lanes end before a failure is passed on, so that none writes into a folder that is being cleared.
      await Promise.allSettled([...batches, ...this.lanes.main, ...this.lanes.workers])
      throw error
    }
    return results
  }

  private openLanes(): void {
    this.isSharing &&= this.urgent.length === 0
    const {urgent, onTheSide, lanes} = this
    const open = (
      group: Set<Promise<void>>,
      take: () => Waiting | undefined,
      run: (batch: Batch) => Promise<unknown[]>,
    ): void => {
      const drain = async (): Promise<void> => {
        await Promise.resolve()
        for (let next = take(); next; next = take()) {
          await run(next.batch).then(next.resolve, next.reject)
          await yieldToEvents()
        }
        group.delete(lane)
      }
      const lane = drain()
      group.add(lane)
    }
    const forWorker = (): Waiting | undefined => {
      if (this.forWorkers.length > 0) return this.forWorkers.shift()
      if (this.isSharing && lanes.workers.size > this.workerCount * batchesInHandAtTheEnd) return undefined
      return onTheSide.shift() ?? (isWorthSharing(urgent) ? urgent.shift() : undefined)
    }
    const forMain = (): Waiting | undefined => {
      this.isSharing = urgent.length === 0
      return urgent.shift() ?? onTheSide.pop()
    }
    while (this.workers && lanes.workers.size < Math.max(1, (this.jobs - 1) * batchesInHand))
      open(lanes.workers, forWorker, (batch) => this.send(batch))
    if (lanes.main.size === 0) open(lanes.main, forMain, runBatch)
  }

  /** How many workers are running. */
  get workerCount(): number {
    return this.workers?.threads.length ?? 0
  }

  async close(): Promise<void> {
    this.starting = undefined
    await this.workers?.destroy()
    this.workers = undefined
  }

  private async start(): Promise<void> {
    const {Piscina} = await import('piscina')
    this.workers = new Piscina({
      filename: new URL('./worker.js', import.meta.url).href,
      minThreads: Math.max(1, this.jobs - 1),
      maxThreads: Math.max(1, this.jobs - 1),
      concurrentTasksPerWorker: batchesInHand,
      recordTiming: false,
    })
    // A dead worker also fails the task that it had, and that is where it is reported.
    this.workers.on('error', () => undefined)
  }

  /** Hands a batch to a worker at once, past the queues. */
  async send<Name extends Verb>(batch: Batch<Name>): Promise<Tasks[Name]['result'][]> {
    try {
      const results: unknown = await this.workers?.run(packed(batch))
      return (results ?? (await runBatch(batch))) as Tasks[Name]['result'][]
    } catch (error) {
      if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') throw outOfMemory('the files of this mod', error)
      const message = error instanceof Error ? error.message : String(error)
      throw new Fault(/worker/i.test(message) ? `A worker thread died: ${message}` : message, {cause: error})
    }
  }
}
