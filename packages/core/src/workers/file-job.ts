import {fstatSync, statSync} from 'node:fs'
import path from 'node:path'
import {
  andThen,
  diagnosticsOf,
  limits,
  placeAt,
  quote,
  sourceOf,
  type Diagnostic,
  type MaybeAsync,
  type Place,
} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {findIgnoringCase, isWithin, realPath, toPosix} from '../disk/paths.ts'
import {withOpenFile, readRange} from '../disk/open-file.ts'
import type {Source} from '../disk/source.ts'
import {hashOf, noStamp, statOf, trustedStamp, type Stamp} from '../disk/stamp.ts'
import {readMember} from '../disk/zip-members.ts'
import {FactSheet} from '../game/facts.ts'
import {formatNamed} from '../game/game.ts'
import type {Job, ReadRange, Refused, Viewed} from '../game/job.ts'
import {generatedSource, originAt, type SourcePlace} from '../game/origin.ts'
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

export type Sources = Pick<Unit, 'path' | 'source' | 'patch'>

export class OnlyOnMainThread extends Error {}

/** Only on Windows can our name for a file differ from the editor's, by its slashes. */
export function unsavedText(unsaved: Context['unsaved'], file: string): string | undefined {
  return unsaved && (unsaved[file] ?? (path.sep === '/' ? undefined : unsaved[path.normalize(file)]))
}

export const signatureOf = (unit: Sources | undefined): string => `${unit?.source?.file}|${unit?.patch?.file}`

export interface JobSpec {
  format: string
  /** The output's path. */
  path: string
  /** What the game loads it as; none if nothing loads it. */
  kinds: string[]
  source: Source | undefined
  patch: Source | undefined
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
  readonly isChecked: boolean
  readonly takesLongWay: boolean
  readonly facts: FactSheet
  private readonly reported: Diagnostic[] = []
  private readonly format: string
  private others: OtherFiles<FileJob> | undefined = undefined

  constructor(
    spec: JobSpec,
    private readonly context: Context,
    private readonly game: ExtendedGame,
    readonly purpose: Job['purpose'],
    public amendment: unknown = undefined,
  ) {
    this.plugins = new PluginRun(spec.source?.isCopied ? [] : (game.plugins ?? []), this, context)
    this.facts = new FactSheet(spec.patch !== undefined)
    this.path = spec.path
    this.format = spec.format
    this.kinds = spec.kinds
    this.settings = context.settings
    this.sources = [spec.source, spec.patch]
    this.takesLongWay = context.takesLongWay ?? false
    this.isChecked = this.isOwn || spec.standsIn !== undefined
  }

  get isOwn(): boolean {
    return this.sources.some((source) => source?.own)
  }

  get hasErrors(): boolean {
    return this.diagnostics().some(({severity = 'error'}) => severity === 'error')
  }

  get top(): Place {
    return placeAt(0, 0, this.sources[1] ? 1 : 0)
  }

  resolve(place: Place): SourcePlace | undefined {
    const source = this.sources[sourceOf(place)]
    return source ? {source, place} : originAt(this.facts.origins, place)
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
    const from = this.resolve(place)?.source.file ?? path.join(src, this.path)
    const named = path.resolve(path.dirname(from), written.replaceAll('\\', '/'))
    const file = findIgnoringCase(named)
    const exists = file !== undefined && statOf(file)?.isFile()
    if (!exists || ![root, src].some((folder) => isWithin(realPath(folder), realPath(file)))) {
      // No stamp matches this one, so the file is looked for again at the next build.
      this.dependencies.push({file: named, stamp: noStamp})
      const text = exists ? `${quote(written)} lies outside the project.` : `There is no file ${quote(written)}.`
      this.report({rule: 'unusable-file', place, text, fix: 'The path counts from the folder of this file.'})
      return undefined
    }
    const known = this.sources.findIndex((source, index) => index > 1 && source?.file === file)
    if (known >= 0) return this.open(known)
    const index = Math.max(this.sources.length, generatedSource + 1)
    this.sources[index] = {file, name: toPosix(path.relative(root, file)), own: true}
    return this.open(index)
  }

  has(gamePath: string): boolean {
    return this.unitAt(gamePath) !== undefined
  }

  read(gamePath: string): MaybeAsync<Viewed | Refused> {
    const {path, source, patch} = this.unitAt(gamePath) as Sources
    const {context, game, format} = this
    const open = (others: OtherFiles<FileJob>, baseOnly: boolean): MaybeAsync<Viewed & {job: FileJob}> | undefined => {
      if (baseOnly && source?.own !== false) return undefined
      const spec = {format, kinds: [...this.kinds], path, source, patch: baseOnly ? undefined : patch}
      const job = new FileJob(spec, context, game, 'view')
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
    const {codePage, vars: values = {}, choices} = this.settings
    // Given as options, each property is looked for among the others, and a path is taken apart.
    const file = new VFile()
    file.history.push(source.name)
    file.value = this.contentOf(source, index)
    file.data = {codePage, vars: {values, choices}, sourceIndex: index, isCompact: true, openPart: this.part.bind(this)}
    return (this.files[index] = file)
  }

  private contentOf({file, member}: Source, index: number): Buffer | string {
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
