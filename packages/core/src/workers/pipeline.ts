import {asBuffer, type MaybeAsync} from '@modwright/source/internal'
import {unified, type Processor} from 'unified'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import type {DirectSteps, Format} from '../game/format.ts'
import type {Job} from '../game/job.ts'

/** One file on its way through its format's steps. */
export interface Pipeline {
  /** It gives a promise only if a step has. */
  run(): MaybeAsync<Node>
  /** For a file that has no async step, as none of the base has. */
  runSync(): Node
  stringify(tree: Node): Uint8Array
}

class UnifiedPipeline implements Pipeline {
  constructor(
    private readonly processor: Processor,
    private readonly file: VFile,
  ) {}

  run(): MaybeAsync<Node> {
    let outcome: [error: Error | undefined, tree: Node | undefined] | undefined
    let settle = (...given: NonNullable<typeof outcome>): unknown => (outcome = given)
    this.processor.run(this.parse(), this.file, (error, tree) => void settle(error, tree))
    if (outcome?.[0]) throw outcome[0]
    return (
      outcome?.[1] ??
      new Promise((resolve, reject) => (settle = (error, tree) => (tree ? resolve(tree) : reject(error))))
    )
  }

  runSync(): Node {
    return this.processor.runSync(this.parse(), this.file)
  }

  stringify(tree: Node): Uint8Array {
    return this.processor.stringify(tree, this.file) as Uint8Array
  }

  /** `processor.parse` would first decode the file as UTF-8, which no parser of ours wants. */
  private parse(): Node {
    return this.processor.parser?.('', this.file) as Node
  }
}

class DirectPipeline implements Pipeline {
  constructor(
    private readonly steps: DirectSteps,
    private readonly job: Job,
    private readonly file: VFile,
  ) {}

  run(): Node {
    return this.runSync()
  }

  runSync(): Node {
    const tree = this.steps.parse(this.file, this.job)
    if (this.job.purpose === 'scan') this.steps.inspect(tree, this.job)
    return tree
  }

  stringify(tree: Node): Uint8Array {
    return this.steps.write?.(tree, this.job) ?? asBuffer(this.file.value ?? '')
  }
}

const unread = new VFile()

export function pipelineOf(format: Format, job: Job): Pipeline {
  const steps = format.steps(job)
  const file = format.readsRanges ? undefined : ((format.takesLayers ? undefined : job.patch()) ?? job.source())
  return Array.isArray(steps)
    ? new UnifiedPipeline(unified().use(steps).freeze(), file ?? new VFile())
    : new DirectPipeline(steps, job, file ?? unread)
}
