import path from 'node:path'
import {
  asBuffer,
  decodeFile,
  diagnosticOf,
  encodeCodePage,
  lackingCharacter,
  once,
  placeAt,
  plainTree,
  quote,
  splitLines,
  type Diagnostic,
  type Place,
} from '@modwright/source/internal'
import type {Pluggable, Plugin} from 'unified'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import {toPosix} from '../disk/paths.ts'
import type {Job, JobPlugins, TreeHooks} from '../game/job.ts'
import {parsing} from '../game/steps.ts'
import type {PluginFile, PluginFormat, PluginRule, PluginSpot, PluginTransformer} from './api.ts'
import {adopt, placerFor, type Loose} from './foreign-tree.ts'
import type {LoadedPlugin} from './import-plugin.ts'
import {pluginFailure, unifiedRunner} from './run-unified.ts'

const matches = (files: RegExp, path: string): boolean => path.search(files) >= 0

export function formatFor(plugins: LoadedPlugin[], path: string): [LoadedPlugin, PluginFormat] | undefined {
  const all = plugins.flatMap((plugin) =>
    (plugin.formats ?? []).map((format): [LoadedPlugin, PluginFormat] => [plugin, format]),
  )
  return all.find(([, {from}]) => path.toLowerCase().endsWith(from.toLowerCase()))
}

/** What the plugins do to one file. */
export class PluginRun implements JobPlugins {
  /** What each rule has collected, by its id. */
  readonly collected: Record<string, unknown> = {}
  /** Whether the output must be written from the tree, whatever the source is. */
  hasRewritten = false

  constructor(
    private readonly plugins: LoadedPlugin[],
    private readonly job: Job,
    private readonly folders: {root: string; src: string},
  ) {}

  get areNone(): boolean {
    return this.plugins.length === 0
  }

  /** Whether a plugin's format reads the source. */
  get readsSource(): boolean {
    return this.format() !== undefined
  }

  get parser(): Plugin | undefined {
    if (!this.readsSource) return undefined
    const asTree = (made: unknown): Node => {
      if (!Array.isArray((made as Loose | undefined)?.children)) throw '`parse` must give a tree'
      adopt(made as Node, 0, 0)
      return {...(made as Node), type: 'root'}
    }
    return parsing(() => this.parseAs(asTree) ?? ({type: 'root', children: []} as Node))
  }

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

  transformers<Tree extends Node>({skips, normalize}: TreeHooks<Tree> = {}): Pluggable {
    const {job, plugins} = this
    if (plugins.length === 0) return {plugins: []}
    let isSound = false
    const step =
      (work: (tree: Node) => Node | Promise<Node> | undefined): Plugin<[], Node> =>
      () =>
      (tree) =>
        isSound ? work(tree) : undefined
    const open: Plugin = () => (tree) => {
      // Half a tree would only make a plugin fail too.
      isSound = !job.hasErrors && !skips?.(tree as Tree)
    }
    const settle: Plugin = () => (tree) => {
      if (this.hasRewritten) normalize?.(tree as Tree)
    }
    const paths = [job.path, ...this.pathsOf(job.sources[this.source]?.name ?? '')]
    const changes = (job.isOwn ? plugins : []).flatMap((plugin) =>
      plugin.unified?.takesFile(...paths)
        ? [step((tree) => this.runUnified(plugin, tree))]
        : (plugin.transformers ?? [])
            .filter(({files}) => matches(files, job.path))
            .map((each) => step((tree) => this.transform(plugin, each, tree))),
    )
    return {plugins: [open, ...changes, settle, step((tree) => void this.collect(tree))]}
  }

  forCard(card: VFile | undefined, place: Place): Pluggable {
    const paths = card ? this.pathsOf(card.path) : [`${this.job.path}.card.md`]
    const {job, folders} = this
    const attach = (plugin: LoadedPlugin): Plugin =>
      function () {
        const run = unifiedRunner(plugin, job, folders.root, this.data())
        return (tree, file) => run(tree, file, card ? placerFor(tree, card.data.sourceIndex ?? 0) : () => place)
      }
    return {plugins: this.plugins.filter((plugin) => plugin.unified?.takesCard(...paths)).map(attach)}
  }

  /** The index of the source that the author wrote. */
  private get source(): number {
    return this.job.sources[1] ? 1 : 0
  }

  /** A source's path from the project's folder, and from `src`. */
  private pathsOf(name: string): string[] {
    const {root, src} = this.folders
    return [name, toPosix(path.relative(src, path.resolve(root, name)))]
  }

  private transform(plugin: LoadedPlugin, transformer: PluginTransformer, compact: Node): Node {
    this.hasRewritten = true
    const tree = plainTree(compact)
    const changed = this.guarded(plugin, () => {
      assertDone(transformer.transform(tree, this.fileFor()))
      adopt(tree, this.source, placeAt(0, 0, this.source))
      return tree
    })
    return changed ?? compact
  }

  private async runUnified(plugin: LoadedPlugin, compact: Node): Promise<Node> {
    const {source} = this
    const tree = plainTree(compact)
    const before = JSON.stringify(tree)
    const run = unifiedRunner(plugin, this.job, this.folders.root)
    const made = await run(tree, this.job.files[source] as VFile, placerFor(tree, source))
    // A plugin that only looks leaves the file's bytes as they are.
    if (this.guarded(plugin, () => JSON.stringify(made) === before) !== false) return compact
    this.hasRewritten = true
    return this.guarded(plugin, () => (adopt(made, source, placeAt(0, 0, source)), made)) ?? compact
  }

  private collect(tree: Node): void {
    const plain = once(() => plainTree(tree))
    for (const plugin of this.job.purpose === 'scan' ? this.plugins : []) {
      for (const rule of plugin.rules?.filter(({files}) => matches(files, this.job.path)) ?? []) {
        const json = this.guarded(plugin, () => JSON.stringify(assertDone(rule.collect(plain(), this.fileFor(rule)))))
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

  private guarded<Result>(plugin: LoadedPlugin, work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      return void this.job.report(pluginFailure(plugin, this.job, error))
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
