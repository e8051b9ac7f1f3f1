import {asBuffer} from '@modwright/source/internal'
import {unified, type PluggableList, type Plugin} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import type {Job} from './job.ts'

/** A format's parser, from a function. */
export function parsing(parse: (file: VFile) => Node): Plugin {
  return function () {
    this.parser = (_, file) => parse(file)
  }
}

/** The step that checks a tree and collects its facts. It runs in a scan alone. */
export function inspecting<Tree extends Node>(job: Job, inspect: (tree: Tree, job: Job) => void): Plugin {
  return () => (job.purpose === 'scan' ? (tree) => void inspect(tree as Tree, job) : undefined)
}

/** A format's compiler, from a function that gives nothing when the source is already what the game needs. */
export function writing<Tree extends Node>(
  job: Job,
  write: (tree: Tree, job: Job) => Uint8Array | undefined,
): Plugin<[], Node, Uint8Array> {
  return function () {
    this.compiler = (tree) => write(tree as Tree, job) ?? asBuffer(job.source()?.value ?? '')
  }
}

/** Parses a file with a plugin, and spares the decoding as UTF-8 that `processor.parse` starts with. */
export function parseWith<Tree extends Node>(plugins: PluggableList, file: VFile): Tree {
  return unified().use(plugins).freeze().parser?.('', file) as Tree
}
