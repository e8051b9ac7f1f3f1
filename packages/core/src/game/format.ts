import type {Landmark, Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import type {FactSheet} from './facts.ts'
import type {Job} from './job.ts'

export interface Claim {
  /**
   * A `file` makes its output and a `patch` changes the base's. An `input` is scanned but has no output of its own,
   * and a `part` is read only by the sources that name it.
   */
  role: 'file' | 'patch' | 'input' | 'part'
  output: string
}

export interface Format<Tree = unknown> {
  name: string
  /** Whether `parse` lets `job.plugins` read the source and change its tree. */
  hasTrees?: boolean
  /** Says what a source is from its path, if it is of this format. */
  claim(path: string): Claim | undefined
  /** Whether a file that the game loads as this kind is of this format. */
  reads(kind: string): boolean
  /** For a binary file: a way to tell people where a place in it is. */
  landmarks?(file: VFile): ((place: Place) => Landmark | undefined) | undefined
  /** Must not throw on bad input: it reports, and gives what tree it can. */
  parse(job: Job): Tree | Promise<Tree>
  inspect(tree: Tree, job: Job, facts: FactSheet): void
  /** Gives nothing when the source is already what the game needs. A format without it is always copied. */
  write?(tree: Tree, job: Job, amendment: unknown): Uint8Array | undefined
}
