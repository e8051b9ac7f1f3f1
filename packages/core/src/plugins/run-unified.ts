import {parsedText, quote, type Diagnostic, type Place} from '@modwright/source/internal'
import {unified, type Data} from 'unified'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Job} from '../game/job.ts'
import {diagnosticFrom, type Loose} from './foreign-tree.ts'
import {describeFailure, type LoadedPlugin} from './import-plugin.ts'

export function pluginFailure({name}: LoadedPlugin, job: Job, error: unknown): Diagnostic {
  const text = `The plugin ${quote(name)} failed on ${job.path}: ${describeFailure(error)}.`
  return {rule: 'plugin-failed', place: job.top, length: 0, text}
}

/** What stops the build must not be dropped as a fault of the base. */
export function onOwnLine(diagnostic: Diagnostic, job: Job): Diagnostic {
  return job.resolve(diagnostic.place)?.source.own ? diagnostic : {...diagnostic, place: job.top, length: 0}
}

/**
 * Sets up a unified plugin, and gives a way to run it that never throws. With the `data` of a card's processor, it can
 * add to the syntax that remark-parse knows.
 */
export function unifiedRunner(
  plugin: LoadedPlugin,
  job: Job,
  cwd: string,
  data: Data = {},
): (tree: Node, source: VFile, placeOf: (message: VFileMessage) => Place) => Promise<Node> {
  const processor = unified()
    .data(data)
    .use(plugin.unified?.use ?? [])
    .freeze()
  return async (tree, source, placeOf) => {
    // A file of its own, so that its messages are not taken for those of a parser.
    const file = new VFile({cwd, path: source.path, value: parsedText(source) ?? source.value})
    let failure: unknown
    try {
      const made: Loose = await processor.run(tree, file)
      if (made.type !== 'root' || !Array.isArray(made.children)) throw 'what it gives must be a root with children'
      return made
    } catch (error) {
      failure = error
      if (!file.messages.includes(error as VFileMessage)) job.report(pluginFailure(plugin, job, error))
      return tree
    } finally {
      for (const message of file.messages) {
        const diagnostic = diagnosticFrom(message, placeOf(message), message === failure)
        job.report(message === failure ? onOwnLine(diagnostic, job) : diagnostic)
      }
    }
  }
}
