import path from 'node:path'
import {
  andThen,
  asBuffer,
  decodeFile,
  diagnosticOf,
  encodeCodePage,
  lackingCharacter,
  lineOf,
  once,
  placeAt,
  plainTree,
  quote,
  sourceOf,
  splitLines,
  written,
  type Diagnostic,
  type MaybeAsync,
  type Place,
} from '@modwright/source/internal'
import type {Pluggable, Plugin} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {toPosix} from '../disk/paths.ts'
import type {Format} from '../game/format.ts'
import type {Job, JobPlugins, TreeHooks} from '../game/job.ts'
import {sourcesOf, type Spot} from '../game/layer.ts'
import {placeOfOrigin} from '../game/origin.ts'
import type {Settings} from '../game/settings.ts'
import {parsing} from '../game/steps.ts'
import type {PluginFile, PluginFormat, PluginRule, PluginSpot, PluginTransformer} from './api.ts'
import {adopt, placerFor, type Loose} from './foreign-tree.ts'
import type {LoadedPlugin} from './import-plugin.ts'
import {onOwnLine, pluginFailure, unifiedRunner} from './run-unified.ts'

const matches = (files: RegExp, path: string): boolean => path.search(files) >= 0

/** Whether a plugin's pattern asks for a file. One that would fit any ending does not ask for a tree `on request`. */
function asksFor(fits: (...paths: string[]) => boolean, paths: string[], {hasTrees}: Format): boolean {
  return fits(...paths) && (hasTrees !== 'on request' || !fits(...paths.map((each) => each.replace(/\.[^/]*$/, '.0'))))
}

const picks = (files: RegExp, path: string, format: Format): boolean =>
  asksFor((each) => matches(files, each), [path], format)

export function formatFor(plugins: LoadedPlugin[], path: string): [LoadedPlugin, PluginFormat] | undefined {
  const all = plugins.flatMap((plugin) =>
    (plugin.formats ?? []).map((format): [LoadedPlugin, PluginFormat] => [plugin, format]),
  )
  return all.find(([, {from}]) => path.toLowerCase().endsWith(from.toLowerCase()))
}

/** Where mod.yaml names a plugin, by its index; for any other, the file as a whole. */
export function configSpot(root: string, {plugins}: Settings, index: number): Spot {
  return {source: {file: path.join(root, 'mod.yaml'), name: 'mod.yaml', own: true}, place: plugins[index]?.place ?? 0}
}

/** Whether a plugin's rule looks at a file. */
export function isCollectedFrom(plugins: LoadedPlugin[], path: string, format: Format): boolean {
  return plugins.some(({rules}) => rules?.some(({files}) => picks(files, path, format)))
}

/** A step of a plugin that may change a file. It gives nothing if it has not. */
interface Changer {
  plugin: number
  id: string
  run(tree: Node): MaybeAsync<Node | undefined>
}

/** What the plugins do to one file. */
export class PluginRun implements JobPlugins {
  /** What each rule has collected, by its id. */
  collected: Record<string, unknown> | undefined = undefined
  /** Whether the output must be written from the tree, whatever the source is. */
  hasRewritten = false
  private isSound = false

  constructor(
    private readonly plugins: LoadedPlugin[],
    private readonly job: Job,
    private readonly folders: {root: string; src: string},
    private readonly gameFormat: Format,
  ) {}

  get areNone(): boolean {
    return (
      this.plugins.length === 0 ||
      !(this.readsSource || isCollectedFrom(this.plugins, this.job.path, this.gameFormat) || this.changers().length > 0)
    )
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

  transformers<Tree extends Node>(hooks: TreeHooks<Tree> = {}): Pluggable {
    const {job} = this
    if (this.areNone) return {plugins: []}
    const step =
      (work: (tree: Node) => MaybeAsync<Node> | undefined): Plugin<[], Node> =>
      () =>
      (tree) =>
        this.isSound ? work(tree) : undefined
    const open: Plugin = () => (tree) => {
      // Half a tree would only make a plugin fail too.
      this.isSound =
        !job.hasErrors && !job.files.some((file) => file?.data.isIncomplete) && !hooks.skips?.(tree as Tree)
      if (this.hasRewritten) hooks.normalize?.(tree as Tree)
    }
    const changes = this.changers().map(({plugin, id, run}) =>
      step((before) =>
        andThen(
          run(before),
          (after) => (after && this.accept(plugin, id, before, after, hooks as TreeHooks<Node>)) ?? before,
        ),
      ),
    )
    return {plugins: [open, ...changes]}
  }

  get rules(): Pluggable {
    const collect: Plugin = () => (tree) => (this.isSound ? this.collect(tree) : undefined)
    return {plugins: isCollectedFrom(this.plugins, this.job.path, this.gameFormat) ? [collect] : []}
  }

  get generators(): LoadedPlugin[] {
    return this.plugins
  }

  get tags(): string[] {
    return this.plugins.flatMap(({tags = {}}) => Object.keys(tags))
  }

  computeTag(tag: string, text: string, place: Place): string | undefined {
    const plugin = this.plugins.find(({tags = {}}) => Object.hasOwn(tags, tag))
    try {
      const value = assertDone(plugin?.tags?.[tag]?.(text))
      if (plugin && typeof value !== 'string' && !Number.isFinite(value)) throw 'a tag must give a text or a number'
      return value === undefined ? undefined : written(value)
    } catch (error) {
      this.job.report({...pluginFailure(plugin as LoadedPlugin, this.job, error), place, length: undefined})
      return '0'
    }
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

  private changers(): Changer[] {
    const {job} = this
    const paths = once(() => [job.path, ...this.pathsOf(job.nameAt(job.top))])
    // What only generators have written to is no file of the author's.
    const authors = sourcesOf({source: job.sources[0], layers: job.layers}).flatMap(({own, mod}) => (own ? [mod] : []))
    return this.plugins.flatMap((plugin, index): Changer[] => {
      if (!authors.includes(job.settings.plugins[index]?.mod)) return []
      if (plugin.unified && asksFor(plugin.unified.takesFile, paths(), this.gameFormat))
        return [{plugin: index, id: `${index}`, run: (tree) => this.runUnified(plugin, tree)}]
      return (plugin.transformers ?? []).flatMap((each, at): Changer | [] =>
        picks(each.files, job.path, this.gameFormat)
          ? {plugin: index, id: `${index}.${at}`, run: (tree) => this.transform(plugin, each, tree)}
          : [],
      )
    })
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

  private transform(plugin: LoadedPlugin, transformer: PluginTransformer, compact: Node): Node | undefined {
    const tree = plainTree(compact)
    return this.guarded(plugin, () => (assertDone(transformer.transform(tree, this.fileFor())), tree))
  }

  private async runUnified(plugin: LoadedPlugin, compact: Node): Promise<Node | undefined> {
    const {source} = this
    const tree = plainTree(compact)
    const before = JSON.stringify(tree)
    const run = unifiedRunner(plugin, this.job, this.folders.root)
    const made = await run(tree, this.job.files[source] as VFile, placerFor(tree, source))
    // A plugin that only looks leaves the file's bytes as they are.
    return this.guarded(plugin, () => JSON.stringify(made) === before) === false ? made : undefined
  }

  /** Takes the tree that a step of a plugin has made. What it has changed is blamed on its line of mod.yaml, unless that line is the author's. */
  private accept(
    index: number,
    id: string,
    before: Node,
    after: Node,
    {normalize, attribute}: TreeHooks<Node>,
  ): Node | undefined {
    const {job} = this
    const plugin = this.plugins[index] as LoadedPlugin
    const placeFor = (was: Place, line: string): Place => {
      const own = job.resolve(was)
      const {source, place} =
        own?.source.own && lineOf(was) > 0 ? own : configSpot(this.folders.root, job.settings, index)
      return placeOfOrigin(job.facts.origins.push({source, place, by: plugin.name, line}) - 1)
    }
    this.hasRewritten = true
    return this.guarded(plugin, () => {
      adopt(after, this.source, job.top)
      normalize?.(after)
      attribute?.(before, after, {id, placeFor})
      return after
    })
  }

  private collect(tree: Node): void {
    const plain = once(() => plainTree(tree))
    for (const plugin of this.job.purpose === 'scan' ? this.plugins : []) {
      for (const rule of plugin.rules?.filter(({files}) => picks(files, this.job.path, this.gameFormat)) ?? []) {
        const json = this.guarded(plugin, () => JSON.stringify(assertDone(rule.collect(plain(), this.fileFor(rule)))))
        if (json !== undefined) (this.collected ??= {})[rule.id] = JSON.parse(json)
      }
    }
  }

  private format(): [LoadedPlugin, PluginFormat] | undefined {
    const [source] = this.job.sources
    return source?.own && !source.isGenerated ? formatFor(this.plugins, source.name) : undefined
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
        const place = (where as Loose).place ?? placeAt(start?.line ?? 0, start?.column ?? 1, sourceOf(job.top))
        return {path: job.path, place}
      },
      report(at, text, {fix} = {}) {
        const diagnostic = pluginDiagnostic(rule, at ?? {path: job.path, place: job.top}, text, fix)
        job.report(rule ? diagnostic : onOwnLine(diagnostic, job))
      },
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
