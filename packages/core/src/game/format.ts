import type {Landmark, Place} from '@modwright/source/internal'
import type {PluggableList} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import type {Slice} from './facts.ts'
import type {Job} from './job.ts'

export interface Claim {
  /**
   * A `file` makes its output and a `patch` changes the base's. An `input` is scanned but has no output of its own,
   * and a `part` is read only by the sources that name it.
   */
  role: 'file' | 'patch' | 'input' | 'part'
  output: string
  /** A patch is for this file in the place of `output`, if the mod or the base has it. */
  rather?: string
}

/** The same steps as functions, for a file that nothing changes. A processor costs more than most small files do. */
export interface DirectSteps<Tree extends Node = Node> {
  parse(file: VFile, job: Job): Tree
  inspect(tree: Tree, job: Job): void
  /** Gives nothing when the source is already what the game needs. */
  write?(tree: Tree, job: Job): Uint8Array | undefined
}

export interface Format {
  name: string
  /**
   * Whether its steps let `job.plugins` read the source and change its tree. `on request` is for trees that are costly:
   * a plugin gets one only if its pattern names the file's ending.
   */
  hasTrees?: boolean | 'on request'
  /** Whether its steps apply all of `job.layers`, over any source. Any other format takes one patch, over the base's file. */
  takesLayers?: boolean
  /** Whether a layer may be a whole file, so that several mods can each have one. */
  mergesFiles?: boolean
  /** Whether a file has none of the changes that another has made to their original. */
  undoes?(upper: Buffer, lower: Buffer, original: Buffer): boolean
  /** Its steps end in a compiler, for all files or for those that a layer or a plugin changes. Any other file is copied. */
  compiles?: boolean | 'changes'
  /** Its parser reads ranges through the job, so the file is never loaded. */
  readsRanges?: boolean
  /**
   * Its files define no name and lead to no file, so one of the base is not opened until a rule asks about it. Their
   * facts do not depend on their kinds, so those of the mod can be scanned before the walk gets to them.
   */
  isLeaf?: boolean
  /** Its files lead to no file, so the walk need not wait for them. */
  isDeadEnd?: boolean
  /**
   * A quick way to a part of the facts of a file of the base, which checks nothing: to its names and reaches, or to one
   * other slice. If it gives false, the file goes through its steps.
   */
  skim?(job: Job, slice: Slice | undefined): boolean
  /** The keys of a section that its facts keep, in a file of these kinds. Any other must be read from the file's tree. */
  keeps?(kinds: readonly string[], section: string): ReadonlySet<string> | undefined
  /** Says what a source is from its path, if it is of this format. */
  claim(path: string): Claim | undefined
  /** Whether a file that the game loads as this kind is of this format. */
  reads(kind: string): boolean
  /** For a binary file: a way to tell people where a place in it is. */
  landmarks?(file: VFile): ((place: Place) => Landmark | undefined) | undefined
  /** The unified plugins that one file goes through, in order. None throws on bad input: it reports, and does what it can. */
  steps(job: Job): PluggableList | DirectSteps
}
