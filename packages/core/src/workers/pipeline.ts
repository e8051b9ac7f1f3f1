import {unified, type Processor} from 'unified'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import type {Format} from '../game/format.ts'
import type {Job} from '../game/job.ts'

/** One file on its way through its format's processor: parse, run, stringify. */
export class Pipeline {
  private readonly processor: Processor
  private readonly file: VFile

  constructor(format: Format, job: Job) {
    this.processor = unified().use(format.steps(job)).freeze()
    this.file = (format.readsRanges ? undefined : (job.patch() ?? job.source())) ?? new VFile()
  }

  run(): Promise<Node> {
    return this.processor.run(this.parse(), this.file)
  }

  /** For a file that has no async step, as none of the base has. */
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
