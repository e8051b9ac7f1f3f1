import {
  asBuffer,
  decodeFile,
  encodeCodePage,
  diagnosticOf,
  lackingCharacter,
  placeAt,
  quote,
  sourceOf,
  splitLines,
  type Diagnostic,
  type Place,
} from '@modwright/source/internal'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import type {Job} from '../game/job.ts'
import type {PluginFile, PluginFormat, PluginRule, PluginSpot} from './api.ts'
import {describeFailure, type LoadedPlugin} from './import-plugin.ts'

type Loose = Node & {place?: Place; children?: Loose[]}

const matches = (files: RegExp, path: string): boolean => path.search(files) >= 0

export function formatFor(plugins: LoadedPlugin[], path: string): [LoadedPlugin, PluginFormat] | undefined {
  const all = plugins.flatMap((plugin) =>
    (plugin.formats ?? []).map((format): [LoadedPlugin, PluginFormat] => [plugin, format]),
  )
  return all.find(([, {from}]) => path.toLowerCase().endsWith(from.toLowerCase()))
}

/** Gives each node that a plugin made a place: its own position, or else that of the nearest node above it that is the mod's. */
function adopt(node: Loose, source: number, fallback: Place): void {
  const start = node.place === undefined ? node.position?.start : undefined
  node.place ??= start ? placeAt(start.line, start.column ?? 1, source) : fallback
  for (const child of node.children ?? []) adopt(child, source, sourceOf(node.place) >= source ? node.place : fallback)
}

/** What the plugins do to one file. A format calls `parse` and then `offer`, if it has trees. */
export class PluginRun {
  /** What each rule has collected, by its id. */
  readonly collected: Record<string, unknown> = {}
  /** Whether the output must be written from the tree, whatever the source is. */
  hasRewritten = false

  constructor(
    private readonly plugins: LoadedPlugin[],
    private readonly job: Job,
  ) {}

  /** Whether a plugin's format reads the source. */
  get readsSource(): boolean {
    return this.format() !== undefined
  }

  /** The source's tree, if it is of a plugin's format. */
  parse(): Node | undefined {
    const empty = {type: 'root', children: []}
    if (!this.readsSource) return undefined
    return (
      this.parseAs((made) => {
        if (!Array.isArray((made as Loose | undefined)?.children)) throw '`parse` must give a tree'
        adopt(made as Node, 0, 0)
        return made as Node
      }) ?? empty
    )
  }

  /** The same for a file that the game has no trees for. */
  parseToBytes(): Uint8Array | undefined {
    return this.parseAs((made) => {
      if (made instanceof Uint8Array) return made
      if (typeof made !== 'string') throw '`parse` must give text or bytes'
      const {codePage} = this.job.settings
      const lacking = lackingCharacter(made, codePage)
      if (lacking !== undefined) throw `code page ${codePage} has no ${quote(lacking)}`
      return encodeCodePage(made, codePage)
    })
  }

  /** Lets the transformers change a tree, and the rules look at it. */
  offer(tree: Node): void {
    const {job} = this
    // Half a tree would only make a plugin fail too.
    if (this.plugins.length === 0 || job.hasErrors) return
    const source = job.sources[1] ? 1 : 0
    for (const plugin of job.isOwn ? this.plugins : []) {
      for (const transformer of plugin.transformers?.filter(({files}) => matches(files, job.path)) ?? []) {
        this.hasRewritten = true
        this.guarded(
          plugin,
          () => (assertDone(transformer.transform(tree, this.fileFor())), adopt(tree, source, placeAt(0, 0, source))),
        )
      }
    }
    for (const plugin of this.plugins) {
      for (const rule of plugin.rules?.filter(({files}) => matches(files, job.path)) ?? []) {
        const json = this.guarded(plugin, () => JSON.stringify(assertDone(rule.collect(tree, this.fileFor(rule)))))
        if (json !== undefined) this.collected[rule.id] = JSON.parse(json)
      }
    }
  }

  private format(): [LoadedPlugin, PluginFormat] | undefined {
    const [source] = this.job.sources
    return source?.own ? formatFor(this.plugins, source.name) : undefined
  }

  private parseAs<Made>(check: (made: unknown) => Made): Made | undefined {
    const [plugin, format] = this.format() as [LoadedPlugin, PluginFormat]
    const file = this.job.source() as VFile
    this.hasRewritten = true
    const source = {text: splitLines(decodeFile(file).text).join('\n'), bytes: asBuffer(file.value)}
    return this.guarded(plugin, () => check(assertDone(format.parse(source, this.fileFor()))))
  }

  private guarded<Result>({name}: LoadedPlugin, work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      const text = `The plugin ${quote(name)} failed on ${this.job.path}: ${describeFailure(error)}.`
      this.job.report({rule: 'plugin-failed', place: placeAt(0, 0, this.job.sources[1] ? 1 : 0), length: 0, text})
      return undefined
    }
  }

  private fileFor(rule?: PluginRule): PluginFile {
    const {job} = this
    return {
      path: job.path,
      kinds: job.kinds,
      isOwn: job.isOwn,
      at(where) {
        const start = 'line' in where ? where : where.position?.start
        return {path: job.path, place: (where as Loose).place ?? placeAt(start?.line ?? 0, start?.column ?? 1)}
      },
      report: (at, text, {fix} = {}) => job.report(pluginDiagnostic(rule, at, text, fix)),
    }
  }
}

export function pluginDiagnostic(
  rule: PluginRule | undefined,
  at: PluginSpot | undefined,
  text: string,
  fix?: string,
): Diagnostic {
  return diagnosticOf(rule ?? {id: 'invalid-source', effect: ''}, Number(at?.place) || 0, String(text), {fix})
}

export function assertDone<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result
  result.catch(() => undefined)
  throw 'only the default export may be async'
}
