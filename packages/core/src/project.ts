import {readFileSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import path from 'node:path'
import {loadConfig, type Config, type Overrides} from './config/load-config.ts'
import {lockProject} from './disk/project-lock.ts'
import {hashOf} from './disk/stamp.ts'
import {emit} from './emit/emit.ts'
import {planOutputs} from './emit/plan.ts'
import {Staging} from './emit/staging.ts'
import {explainFailure, Fault} from './fault.ts'
import type {Amendments} from './game.ts'
import {link} from './link/link.ts'
import {LockFile} from './link/lock-file.ts'
import type {Lock} from './link/lock.ts'
import {World} from './link/world.ts'
import type {Message} from './messages/message.ts'
import {sortMessages, triage, type BaselineUse} from './messages/triage.ts'
import {OutputFolder} from './publish/output-folder.ts'
import {publish, refuseForeignFiles} from './publish/publish.ts'
import {ScanCache} from './scan/cache.ts'
import type {Context} from './scan/job.ts'
import {Scanner} from './scan/scanner.ts'
import {walk} from './scan/walk.ts'
import {discover} from './view/discover.ts'
import {Pool} from './workers/pool.ts'

export interface Progress {
  stage: 'wait' | 'discover' | 'scan' | 'link' | 'emit' | 'publish'
  done?: number
  total?: number
}

export interface ProjectOptions extends Overrides {
  /** The folder of `mod.yaml`. */
  root: string
  /** The module of each game, by the name that `mod.yaml` uses. */
  games: Record<string, URL | string>
  /** How many threads work at once, the main one included. */
  jobs?: number
  cache?: boolean
  onProgress?: (progress: Progress) => void
}

export interface CheckOptions {
  baseline?: BaselineUse
  /** More warnings than this fail the mod. */
  maxWarnings?: number
  /** Fail if `mod.lock` would change. */
  frozen?: boolean
  /** Text that an editor has not saved yet, by path. */
  unsaved?: Record<string, string>
}

export interface BuildOptions extends Omit<CheckOptions, 'unsaved'> {
  out?: string
  /** Put the base's files in the output too. */
  full?: boolean
}

export interface Result {
  /** 0 if all is well, 1 if the mod has errors, 2 if the call is at fault. */
  status: 0 | 1 | 2
  messages: Message[]
  /** Paths in the output folder. */
  written: string[]
  removed: string[]
  counts: {
    /** The mod's files. */
    files: number
    /** Files that were parsed, not taken from the cache. */
    parsed: number
    /** Findings that the baseline excused. */
    excused: number
  }
}

interface Analysis {
  result: Result
  context: Context
  world: World
  lockFile: LockFile
  amendments: Amendments
  salt: string
}

function resultOf(messages: Message[], counts = {files: 0, parsed: 0, excused: 0}, maxWarnings = Infinity): Result {
  const warnings = messages.filter(({severity}) => severity === 'warning').length
  const failed = warnings > maxWarnings || messages.some(({fatal}) => fatal)
  return {status: failed ? 1 : 0, messages: sortMessages(messages), written: [], removed: [], counts}
}

/** Keys a method that our own packages use, and that is not public. */
export const worldOf = Symbol('worldOf')

/** A mod, held open. Each `check` or `build` sees the files as they are then, and redoes only what changed. */
export class Project {
  readonly root: string
  private readonly workFolder: string
  private readonly pool: Pool
  private cache: ScanCache | undefined
  private queue: Promise<unknown> = Promise.resolve()

  constructor(private readonly options: ProjectOptions) {
    this.root = path.resolve(options.root)
    this.workFolder = path.join(this.root, '.mod')
    this.pool = new Pool(options.jobs ?? Math.min(availableParallelism(), 8))
  }

  /** Gives the messages, and writes no output. */
  check(options: CheckOptions = {}): Promise<Result> {
    return this.withConfig(async (config, messages) => (await this.analyse(config, messages, options)).result)
  }

  /** With errors, nothing is published and `mod.lock` stays as it is. */
  build(options: BuildOptions = {}): Promise<Result> {
    return this.withConfig(async (config, messages) => {
      const unlock = await lockProject(this.workFolder, () => this.progress({stage: 'wait'}))
      const staging = new Staging(path.join(this.workFolder, 'staging'))
      try {
        const out = new OutputFolder(
          path.resolve(this.root, options.out ?? 'dist'),
          config,
          this.workFolder,
          this.options.cache !== false,
        )
        const {result, context, world, lockFile, amendments, salt} = await this.analyse(
          config,
          messages,
          options,
          staging,
          out.folder,
        )
        if (result.status !== 0) return result
        const outputs = planOutputs(config, world, amendments, salt, options.full ?? false)
        const emitted = await emit(outputs, out, {pool: this.pool, context, staging}, (done, total) =>
          this.progress({stage: 'emit', done, total}),
        )
        this.progress({stage: 'publish'})
        refuseForeignFiles(emitted, out)
        lockFile.save()
        return {...result, ...publish(emitted, out, staging)}
      } finally {
        staging.clear()
        unlock()
      }
    })
  }

  async [worldOf](): Promise<{world: World; lock: Lock}> {
    let world: World | undefined
    const {messages} = await this.withConfig(async (config, earlier) => {
      if (earlier.length === 0) world = (await this.analyse(config, earlier, {})).world
      return resultOf(earlier)
    })
    if (!world) throw Fault.of(messages)
    return {world, lock: new LockFile(this.root).lock}
  }

  /** Stops the worker threads. */
  close(): Promise<void> {
    return this.pool.close()
  }

  private progress(progress: Progress): void {
    this.options.onProgress?.(progress)
  }

  /** Runs take turns, because they share the cache. */
  private withConfig(run: (config: Config, messages: Message[]) => Promise<Result>): Promise<Result> {
    const turn = this.queue.then(async () => {
      try {
        const {config, messages} = await loadConfig(this.root, this.options.games, this.options)
        return config ? await run(config, messages) : resultOf(messages)
      } catch (error) {
        throw explainFailure(error)
      }
    })
    this.queue = turn.catch(() => undefined)
    return turn
  }

  private cacheFor({gameUrl, settings}: Config): ScanCache {
    // The bundled game module names its chunks by their hashes, so its bytes stand for all of the tool's code.
    const tool = hashOf(readFileSync(new URL(gameUrl)))
    const salt = hashOf(JSON.stringify([tool, this.root, {...settings, forms: undefined}]))
    if (this.options.cache === false) return new ScanCache(salt, undefined)
    if (this.cache?.salt !== salt) this.cache = new ScanCache(salt, path.join(this.workFolder, 'cache'))
    return this.cache
  }

  private async analyse(
    config: Config,
    earlier: Message[],
    options: CheckOptions,
    staging?: Staging,
    out?: string,
  ): Promise<Analysis> {
    const {game, gameUrl, root, src, settings, base} = config
    this.progress({stage: 'discover'})
    const {view, baseView, messages: layout} = await discover(config, out)

    const unsaved = Object.fromEntries(
      Object.entries(options.unsaved ?? {}).map(([file, text]) => [path.resolve(root, file), text]),
    )
    const context: Context = {gameUrl, root, src, settings, unsaved}
    const cache = this.cacheFor(config)
    const scanner = new Scanner(context, cache, this.pool, staging, (done, total) =>
      this.progress({stage: 'scan', done, total}),
    )
    const own = [...view.units.values()].filter((unit) => unit.own)
    let world: World
    try {
      const walked = await walk(game, view, scanner)
      const changesBase = own.some(({key}) => baseView.units.has(key))
      const before = changesBase
        ? new World(await walk(game, baseView, scanner), baseView, settings, 'itself')
        : undefined
      world = new World(walked, view, settings, base.state, before)
    } finally {
      cache.finish()
    }

    this.progress({stage: 'link'})
    const lockFile = new LockFile(root)
    const {findings, amendments} = link(game, world, lockFile.lock)
    const {messages, excused} = triage(config, findings, options.baseline ?? 'apply')
    const lockMessages = lockFile.messages
    if (options.frozen && lockFile.changed && lockMessages.length === 0) lockMessages.push(lockFile.frozenMessage())
    const counts = {files: own.length, parsed: scanner.parsed, excused}
    const result = resultOf([...earlier, ...layout, ...lockMessages, ...messages], counts, options.maxWarnings)
    if (base.state === 'missing' && base.overridden) result.status = 2
    return {result, context, world, lockFile, amendments, salt: cache.salt}
  }
}
