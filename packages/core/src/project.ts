import {readFileSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import path from 'node:path'
import {Fault, explainFailure, once, type Message} from '@modwright/source/internal'
import {loadConfig, type Config, type Overrides} from './config/load-config.ts'
import {DiskIndex} from './disk/disk-index.ts'
import {lockProject} from './disk/project-lock.ts'
import {Staging} from './disk/staging.ts'
import {hashOf, statOf} from './disk/stamp.ts'
import {emit} from './emit/emit.ts'
import type {Output} from './emit/plan.ts'
import type {Game} from './game/game.ts'
import type {Lock} from './game/lock.ts'
import {LockFile} from './link/lock-file.ts'
import type {World} from './link/world.ts'
import type {BaselineUse} from './messages/triage.ts'
import {OutputFolder} from './publish/output-folder.ts'
import {publish, refuseForeignFiles, stampsOf} from './publish/publish.ts'
import {analyse, contextOf, type Analysis, type Run} from './run/analyse.ts'
import {Memory} from './run/build-cache.ts'
import {LastRun} from './run/last-run.ts'
import {resultOf, type Result} from './run/result.ts'
import {opener, type Snapshot} from './run/snapshot.ts'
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

/** A build that has succeeded, while the project is still locked. */
export interface Built {
  config: Config
  world: World
  outputs: Output[]
  folder: string
  files: [path: string, file: string][]
  staging: Staging
}

export interface RebuildOptions {
  /** The caller's word for which paths have changed since the last build. */
  changed?: string[]
  /** Build into a folder that goes when the build ends, and leave `mod.lock` as it is. */
  temporary?: boolean
  /** The output is for other people, who cannot finish it by hand. */
  forRelease?: boolean
  use?: (built: Built) => Promise<void>
}

/** These key methods that our own packages use, and that are not public. */
export const worldOf = Symbol('worldOf')
export const snapshotOf = Symbol('snapshotOf')
export const rebuild = Symbol('rebuild')
export const foldersOf = Symbol('foldersOf')

/** A mod, held open. Each `check` or `build` sees the files as they are then, and redoes only what changed. */
export class Project {
  readonly root: string
  private readonly workFolder: string
  private readonly pool: Pool
  private readonly disk = new DiskIndex()
  private pluginFiles: string[] = []
  private pluginVersions = ''
  private memory: Memory | undefined
  private queue: Promise<unknown> = Promise.resolve()

  constructor(private readonly options: ProjectOptions) {
    this.root = path.resolve(options.root)
    this.workFolder = path.join(this.root, '.mod')
    this.pool = new Pool(options.jobs ?? Math.min(availableParallelism(), 8))
  }

  /** Gives the messages, and writes no output. */
  check(options: CheckOptions = {}): Promise<Result> {
    return this.withConfig(undefined, async (config, messages) => {
      const last = options.unsaved ? undefined : this.lastRun('check', config, options)
      const known = last?.recall()
      if (known) return known.result
      const run = this.runOf(config, messages)
      const {result} = await analyse(run, options)
      if (result.status === 0) last?.save(result, run.memory.cache.stamps)
      return result
    })
  }

  /** With errors, nothing is published and `mod.lock` stays as it is. */
  build(options: BuildOptions = {}): Promise<Result> {
    return this[rebuild](options, {})
  }

  [rebuild](options: BuildOptions, {changed, temporary, forRelease, use}: RebuildOptions): Promise<Result> {
    return this.withConfig(changed, async (config, messages) => {
      const unlock = await lockProject(this.workFolder, () => this.progress({stage: 'wait'}))
      const staging = new Staging(path.join(this.workFolder, 'staging'))
      try {
        const folder = temporary ? staging.reserve() : path.resolve(this.root, options.out ?? 'dist')
        const last = changed || use ? undefined : this.lastRun('build', config, options)
        const known = statOf(folder) && last?.recall()
        if (known) return known.result
        const run = {...this.runOf(config, messages), staging, out: folder, forRelease}
        const out = new OutputFolder(
          folder,
          config,
          this.workFolder,
          run.memory.records,
          this.options.cache !== false && this.disk,
        )
        const {result, context, world, lockFile, amendments} = await analyse(run, options)
        if (result.status !== 0) return result

        this.progress({stage: 'emit'})
        const outputs = run.memory.planner.plan(config, world, amendments, options.full ?? false)
        const emitted = await emit(outputs, out, {...run, context}, (done, total) =>
          this.progress({stage: 'emit', done, total}),
        )
        this.progress({stage: 'publish'})
        refuseForeignFiles(emitted, out)
        if (!temporary) lockFile.save()
        const {written, removed, record} = publish(emitted, out, staging)
        for (const name of written) this.disk.forget(out.fileAt(name))
        last?.save(result, [...run.memory.cache.stamps, ...stampsOf(outputs, record, out)])
        await use?.({config, world, outputs, folder, staging, files: outputs.map(({path}) => [path, out.fileAt(path)])})
        return {...result, written, removed}
      } finally {
        staging.clear()
        unlock()
      }
    })
  }

  [worldOf](): Promise<{game: Game; world: World; lock: Lock}> {
    return this.withSoundConfig(undefined, async (config) => {
      const {world} = await analyse(this.runOf(config, []), {})
      return {game: config.game, world, lock: new LockFile(this.root).lock}
    })
  }

  /** Fails only if `mod.yaml` or the base is at fault. `changed` is as for a rebuild. */
  [snapshotOf](changed?: string[]): Promise<Snapshot> {
    return this.withSoundConfig(changed, async (config) => {
      const last = changed ? undefined : this.lastRun('look', config, {})
      const known = last?.recall()
      if (known) return this.snapshot(config, known, discover(config, undefined, this.disk))
      const run = this.runOf(config, [])
      const analysis = await analyse(run, {})
      last?.save(analysis.result, run.memory.cache.stamps, analysis.amendments)
      return this.snapshot(config, analysis, analysis.discovery, analysis.world)
    })
  }

  /** The folders in which a change can alter the result of the last run. */
  [foldersOf](): string[] {
    const ofInputs = this.memory?.cache.stamps.map(([file]) => file.slice(0, file.lastIndexOf(path.sep))) ?? []
    return [
      ...new Set([
        this.root,
        ...this.disk.listings.keys(),
        ...ofInputs,
        ...this.pluginFiles.map((file) => path.dirname(file)),
      ]),
    ]
  }

  /** Stops the worker threads. */
  close(): Promise<void> {
    return this.pool.close()
  }

  private progress(progress: Progress): void {
    this.options.onProgress?.(progress)
  }

  /** Runs take turns, because they share the cache. */
  private withConfig(
    changed: string[] | undefined,
    run: (config: Config, messages: Message[]) => Promise<Result>,
  ): Promise<Result> {
    const turn = this.queue.then(async () => {
      if (changed) for (const file of changed) this.disk.forget(file)
      else this.disk.forgetAll()
      try {
        const {config, messages, pluginFiles} = await loadConfig(this.root, this.options.games, this.options)
        this.pluginFiles = pluginFiles ?? []
        if (config) await this.dropStaleWorkers(config)
        this.progress({stage: 'discover'})
        return config ? await run(config, messages) : resultOf(messages)
      } catch (error) {
        throw explainFailure(error)
      }
    })
    this.queue = turn.catch(() => undefined)
    return turn
  }

  /** For work that has no result to put the messages of `mod.yaml` in. */
  private async withSoundConfig<Made>(
    changed: string[] | undefined,
    make: (config: Config) => Promise<Made>,
  ): Promise<Made> {
    let made: Made | undefined
    const {messages} = await this.withConfig(changed, async (config, earlier) => {
      if (earlier.length === 0) made = await make(config)
      return resultOf(earlier)
    })
    if (!made) throw Fault.of(messages)
    return made
  }

  /** A run that was recalled has no world, until one is asked for. */
  private snapshot(
    config: Config,
    {result, amendments}: Pick<Analysis, 'result' | 'amendments'>,
    {view, baseView}: Analysis['discovery'],
    world?: World,
  ): Snapshot {
    return {
      game: config.game,
      settings: config.settings,
      view,
      baseView: config.base.state === 'found' ? baseView : undefined,
      amendments,
      messages: result.messages,
      isRecalled: !world,
      open: opener(contextOf(config), config.game),
      world: once(async () => world ?? (await this[worldOf]()).world),
    }
  }

  /** A thread cannot forget a plugin's old code. */
  private async dropStaleWorkers({settings}: Config): Promise<void> {
    const versions = settings.plugins.map(({version}) => version).join()
    if (versions !== this.pluginVersions) await this.pool.close()
    this.pluginVersions = versions
  }

  private saltOf({gameUrl, settings}: Config): string {
    // The bundled game module names its chunks by their hashes, so its bytes stand for all of the tool's code.
    const tool = hashOf(readFileSync(new URL(gameUrl)))
    return hashOf(JSON.stringify([tool, this.root, {...settings, forms: undefined}]))
  }

  private lastRun(verb: string, config: Config, options: CheckOptions): LastRun | undefined {
    if (this.options.cache === false || options.baseline === 'update') return undefined
    return new LastRun(path.join(this.workFolder, `last-${verb}`), config, [this.saltOf(config), options], this.disk)
  }

  private runOf(config: Config, messages: Message[]): Run {
    const {disk, pool} = this
    const salt = this.saltOf(config)
    if (this.options.cache === false) this.memory = new Memory(salt, undefined, disk)
    else if (this.memory?.cache.salt !== salt) this.memory = new Memory(salt, path.join(this.workFolder, 'cache'), disk)
    return {config, messages, disk, memory: this.memory, pool, progress: (progress) => this.progress(progress)}
  }
}
