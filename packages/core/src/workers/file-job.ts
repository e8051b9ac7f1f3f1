import {fstatSync, statSync} from 'node:fs'
import path from 'node:path'
import {
  andThen,
  describeChange,
  diagnosticsOf,
  limits,
  placeAt,
  quote,
  sourceOf,
  yamlOf,
  type Diagnostic,
  type MaybeAsync,
  type Place,
  type Vars,
  type YamlNode,
} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {readRange, withOpenFile} from '../disk/open-file.ts'
import {findIgnoringCase, isWithin, realPath, toPosix} from '../disk/paths.ts'
import type {Source} from '../disk/source.ts'
import {hashOf, noStamp, statOf, trustedStamp, type Stamp} from '../disk/stamp.ts'
import {readMember} from '../disk/zip-members.ts'
import {FactSheet} from '../game/facts.ts'
import {formatNamed} from '../game/game.ts'
import type {Job, ReadRange, Refused, Turn, Viewed} from '../game/job.ts'
import {
  generatedFileOf,
  isGenerated,
  isPatched,
  noLayers,
  patchOf,
  type GeneratedLayer,
  type Layer,
  type Layered,
  type SourcePlace,
  type Stage,
} from '../game/layer.ts'
import {modNamed, rankOf, type ModName} from '../game/mods.ts'
import {generatedSource, originAt, placeOfOrigin, type Origin} from '../game/origin.ts'
import type {Settings} from '../game/settings.ts'
import type {Unit} from '../game/view.ts'
import {PluginRun} from '../plugins/plugin-run.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import {OtherFiles, type Reading} from './other-files.ts'
import {pipelineOf} from './pipeline.ts'

/** What every task of one build shares. */
export interface Context {
  gameUrl: string
  root: string
  src: string
  settings: Settings
  /** Text that an editor has not saved yet, by absolute path, if there is any. */
  unsaved: Record<string, string> | undefined
  /** Take no short cut: scan every file whole, and run every rule on all. Tests hold each result against this. */
  takesLongWay?: boolean | undefined
  /** Whether the facts will be written to the disk. */
  storesFacts?: boolean | undefined
  /** Finds a file of the game as the mod leaves it. A worker has none, and hands back a job that asks. */
  lookUp?: ((path: string) => Sources | undefined) | undefined
  /** The files that jobs have copied from. */
  readings?: Map<string, Reading<FileJob>> | undefined
}

export type Sources = Pick<Unit, 'path' | 'source' | 'layers'>

export class OnlyOnMainThread extends Error {}

/** Only on Windows can our name for a file differ from the editor's, by its slashes. */
export function unsavedText(unsaved: Context['unsaved'], file: string): string | undefined {
  return unsaved && (unsaved[file] ?? (path.sep === '/' ? undefined : unsaved[path.normalize(file)]))
}

export const signatureOf = (unit: Layered | undefined): string =>
  [unit?.source?.file, ...(unit?.layers ?? []).map((layer) => (isGenerated(layer) ? layer.hash : layer.file))].join('|')

/** As the `file` of a dependency: the job's own output, whose generated layers are on no disk. */
export const itself = ''

export interface JobSpec extends Layered {
  format: string
  /** The output's path. */
  path: string
  /** What the game loads it as; none if nothing loads it. */
  kinds: string[]
  standsIn?: Unit['standsIn']
}

/** A file that a job read. The cache trusts the job's facts for as long as all of these stay the same. */
export interface Dependency {
  file: string
  stamp: Stamp
  /** Absent when only a part was read, and then the stamp alone vouches for it. */
  hash?: string
  /** The hash is that of one file in this archive. */
  isMember?: true
  /** Then `file` is a path in the game, and this tells which sources it had. */
  signature?: string
}

/** A job that reads from the disk, and notes each file that it reads. */
export class FileJob implements Job {
  readonly path: string
  readonly kinds: readonly string[]
  readonly settings: Settings
  readonly dependencies: Dependency[] = []
  readonly sources: (Source | undefined)[]
  readonly files: (VFile | undefined)[] = []
  readonly plugins: PluginRun
  readonly layers: readonly Layer[]
  readonly isPatched: boolean
  readonly isChecked: boolean
  readonly takesLongWay: boolean
  readonly facts: FactSheet
  private readonly reported: Diagnostic[] = []
  private readonly format: string
  private readonly onWording: VFile['data']['onWording'] = (...wording) => this.facts.noteWording(...wording)
  private others: OtherFiles<FileJob> | undefined = undefined

  constructor(
    spec: JobSpec,
    private readonly context: Context,
    private readonly game: ExtendedGame,
    readonly purpose: Job['purpose'],
    public amendment: unknown = undefined,
  ) {
    this.plugins = new PluginRun(
      spec.source?.isCopied ? [] : (game.plugins ?? []),
      this,
      context,
      formatNamed(game, spec.format),
    )
    this.facts = new FactSheet((this.isPatched = isPatched(spec)))
    this.path = spec.path
    this.format = spec.format
    this.kinds = spec.kinds
    this.settings = context.settings
    this.sources = [spec.source, patchOf(spec)]
    this.layers = spec.layers
    for (const layer of spec.layers) if (!isGenerated(layer) && layer !== this.sources[1]) this.addSource(layer)
    this.takesLongWay = context.takesLongWay ?? false
    this.isChecked = this.isOwn || spec.standsIn !== undefined
  }

  get isOwn(): boolean {
    return this.layers.length > 0 || !!this.sources[0]?.own
  }

  get hasErrors(): boolean {
    return this.diagnostics().some(({severity = 'error'}) => severity === 'error')
  }

  get top(): Place {
    return placeAt(0, 0, this.sources[1] ? 1 : 0)
  }

  resolve(place: Place): SourcePlace | undefined {
    const source = this.sources[sourceOf(place)]
    return this.originAt(place) ?? (source && {source, place})
  }

  originAt(place: Place): Origin | undefined {
    return originAt(this.layered, () => this.facts.origins, place)
  }

  modAt(place: Place): ModName {
    return this.resolve(place)?.source.mod
  }

  varsAt(place: Place): Vars {
    return this.varsOf(this.modAt(place))
  }

  turns(): Turn[] {
    const expanded = this.generatedAt('expand')
    const sources = this.layers.filter((layer): layer is Source => !isGenerated(layer))
    const generating = new Set(expanded?.changes.flatMap(({change, mod}) => (change === undefined ? [] : [mod])))
    const mods = [...new Set([...generating, ...sources.map(({mod}) => mod)])]
    const opened = (mod: ModName, isWhole: boolean): VFile | undefined =>
      this.open(
        this.sources.findIndex(
          (source) => source && source.mod === mod && !!source.isWhole === isWhole && sources.includes(source),
        ),
      )
    return mods
      .sort((left, right) => rankOf(this.settings, left) - rankOf(this.settings, right))
      .map((mod) => ({
        mod,
        whole: opened(mod, true),
        generated: expanded && generating.has(mod) ? () => this.changesOf(expanded, mod) : undefined,
        patch: opened(mod, false),
      }))
  }

  derived(): ReturnType<Job['derived']> {
    const layer = this.generatedAt('derive')
    return layer && this.changesOf(layer, undefined)
  }

  private generatedAt(stage: Stage): GeneratedLayer | undefined {
    return this.layers.filter(isGenerated).find((layer) => layer.stage === stage)
  }

  private changesOf({stage, changes, isPartial}: GeneratedLayer, turn: ModName): {items: YamlNode[]; file: VFile} {
    const {origins} = this.facts
    const items = changes.flatMap(({change, spots, mod}, index) => {
      if (change === undefined || mod !== turn) return []
      const [first, line] = [origins.length, describeChange(change)]
      for (const spot of spots.keys()) origins.push({stage, change: index, spot, line})
      let column = 0
      return yamlOf(change, (spot) => placeOfOrigin(first + spot, ++column))
    })
    const file = (this.files[generatedSource] ??= this.fileOf('', '', generatedSource))
    file.data.vars = this.varsOf(turn)
    if (isPartial) file.data.isIncomplete = true
    return {items, file}
  }

  private varsOf(mod: ModName): Vars {
    const {vars: values = {}, choices} = modNamed(this.settings, mod) ?? this.settings
    return {values, choices}
  }

  /** All that it has read, and its generated layers. */
  get allDependencies(): Dependency[] {
    if (!this.layers.some(isGenerated)) return this.dependencies
    const signature = signatureOf(this.layered)
    return [...this.dependencies, {file: itself, stamp: noStamp, hash: signature, signature}]
  }

  private get layered(): Layered {
    return {source: this.sources[0], layers: this.layers}
  }

  nameAt(place: Place): string {
    return this.resolve(place)?.source.name ?? this.path
  }

  source(): VFile | undefined {
    return this.open(0)
  }

  patch(): VFile | undefined {
    return this.open(1)
  }

  part(written: string, place: Place): VFile | undefined {
    const {root, src} = this.context
    const {file: from = path.join(src, this.path), mod} = this.resolve(place)?.source ?? {}
    const home = modNamed(this.settings, mod)?.root
    const named = path.resolve(path.dirname(from), written.replaceAll('\\', '/'))
    const file = findIgnoringCase(named)
    const exists = file !== undefined && statOf(file)?.isFile()
    if (!exists || !(home ? [home] : [root, src]).some((folder) => isWithin(realPath(folder), realPath(file)))) {
      // No stamp matches this one, so the file is looked for again at the next build.
      this.dependencies.push({file: named, stamp: noStamp})
      const text = exists
        ? `${quote(written)} lies outside ${mod === undefined ? 'the project' : `the mod ${quote(mod)}`}.`
        : `There is no file ${quote(written)}.`
      this.report({rule: 'unusable-file', place, text, fix: 'The path counts from the folder of this file.'})
      return undefined
    }
    const known = this.sources.findIndex((source, index) => index > 1 && source?.file === file)
    if (known >= 0) return this.open(known)
    const name = (modNamed(this.settings, mod)?.prefix ?? '') + toPosix(path.relative(home ?? root, file))
    return this.open(this.addSource({file, name, own: true, mod}))
  }

  private addSource(source: Source): number {
    const index = Math.max(this.sources.length, generatedSource + 1)
    this.sources[index] = source
    return index
  }

  has(gamePath: string): boolean {
    return this.unitAt(gamePath) !== undefined
  }

  read(gamePath: string): MaybeAsync<Viewed | Refused> {
    const {path, source, layers} = this.unitAt(gamePath) as Sources
    const {context, game, format} = this
    const open = (others: OtherFiles<FileJob>, baseOnly: boolean): MaybeAsync<Viewed & {job: FileJob}> | undefined => {
      if (baseOnly && source?.own !== false) return undefined
      const spec = {format, kinds: [...this.kinds], path, source, layers: baseOnly ? noLayers : layers}
      const job = new FileJob(spec, context, game, 'copy')
      job.others = others
      return andThen(pipelineOf(formatNamed(game, format), job).run(), (tree) => ({tree, job}))
    }
    this.others ??= new OtherFiles([this.path], (context.readings ??= new Map()))
    return andThen(this.others.read(path, `${this.kinds.join()} ${path}`, open), ({result, job}) => {
      if (job) this.dependOn(job.dependencies)
      return result
    })
  }

  private unitAt(gamePath: string): Sources | undefined {
    if (!this.context.lookUp) throw new OnlyOnMainThread()
    const unit = this.context.lookUp(gamePath)
    this.dependOn([{file: gamePath, stamp: noStamp, hash: signatureOf(unit), signature: signatureOf(unit)}])
    return unit
  }

  private dependOn(more: Dependency[]): void {
    const known = new Set(this.dependencies.map(({file, hash}) => `${file} ${hash}`))
    for (const each of more) if (!known.has(`${each.file} ${each.hash}`)) this.dependencies.push({...each})
  }

  readRanges<Result>(use: (read: ReadRange, size: number) => Result): Result | undefined {
    const source = this.sources[0]
    if (!source) return undefined
    const made = source.isGenerated && this.generatedBytes()
    if (made) return use((offset, length) => made.subarray(offset, offset + length), made.length)
    return withOpenFile(source.file, (descriptor) => {
      const stats = fstatSync(descriptor)
      this.dependencies.push({file: source.file, stamp: trustedStamp(stats)})
      const {size} = stats
      return use((offset, length) => readRange(descriptor, offset, Math.max(0, Math.min(length, size - offset))), size)
    })
  }

  report(diagnostic: Diagnostic): void {
    this.reported.push(diagnostic)
  }

  diagnostics(): Diagnostic[] {
    let all: Diagnostic[] = []
    for (const file of this.files) if (file?.messages.length) all = all.concat(diagnosticsOf(file))
    return all.concat(this.reported)
  }

  private open(index: number): VFile | undefined {
    const source = this.sources[index]
    if (!source || this.files[index]) return this.files[index]
    return (this.files[index] = this.fileOf(source.name, this.contentOf(source, index), index))
  }

  private fileOf(name: string, value: Buffer | string, sourceIndex: number): VFile {
    const mod = this.sources[sourceIndex]?.mod
    const {codePage} = modNamed(this.settings, mod) ?? this.settings
    // Given as options, each property is looked for among the others, and a path is taken apart.
    const file = new VFile()
    file.history.push(name)
    file.value = value
    file.data = {
      codePage,
      vars: this.varsOf(mod),
      sourceIndex,
      isCompact: true,
      openPart: this.part.bind(this),
      onWording: this.onWording,
    }
    return file
  }

  private generatedBytes(): Buffer {
    return Buffer.from(generatedFileOf(this.layered)?.base64 ?? '', 'base64')
  }

  private contentOf({file, member, isGenerated}: Source, index: number): Buffer | string {
    if (isGenerated) return this.generatedBytes()
    if (member) {
      const stamp = trustedStamp(statSync(file))
      const bytes = readMember(file, member)
      this.dependencies.push({file, stamp, hash: hashOf(bytes), isMember: true})
      return bytes
    }
    const unsaved = unsavedText(this.context.unsaved, file)
    if (unsaved !== undefined) {
      this.dependencies.push({file, stamp: noStamp, hash: hashOf(unsaved)})
      return unsaved
    }
    return withOpenFile(file, (descriptor) => {
      const stats = fstatSync(descriptor)
      const stamp = trustedStamp(stats)
      if (stats.size > limits.parsedFileBytes) {
        this.dependencies.push({file, stamp})
        const text = 'A file that is checked may hold at most 64 MB.'
        this.report({rule: 'unusable-file', place: placeAt(0, 0, index), length: 0, text, fix: 'Split it.'})
        return ''
      }
      const bytes = readRange(descriptor, 0, stats.size)
      this.dependencies.push({file, stamp, hash: hashOf(bytes)})
      return bytes
    })
  }
}
