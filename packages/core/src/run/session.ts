import {readFileSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import path from 'node:path'
import {explainFailure, Fault, type Message} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import {DiskIndex} from '../disk/disk-index.ts'
import {hashOf, statOf} from '../disk/stamp.ts'
import {languageVar} from '../game/game.ts'
import {loadProject} from '../requires/load-project.ts'
import {Pool} from '../workers/pool.ts'
import type {Run} from './analyse.ts'
import {BuildCache} from './build-cache.ts'
import {LastRun} from './last-run.ts'
import type {CheckOptions, Progress, SessionOptions} from './options.ts'
import {resultOf, type Result} from './result.ts'

/** What the runs on one project share: its threads, what is known of the disk, and the cache. */
export class Session {
  readonly root: string
  readonly workFolder: string
  readonly disk = new DiskIndex()
  readonly usesCache: boolean
  private readonly pool: Pool
  private pluginFiles: string[] = []
  private lastFolders: string[] = []
  private pluginVersions = ''
  private caches: BuildCache | undefined
  private queue: Promise<unknown> = Promise.resolve()

  constructor(private readonly options: SessionOptions) {
    this.root = path.resolve(options.root)
    this.workFolder = options.workFolder ?? path.join(this.root, '.mod')
    this.usesCache = options.cache !== false
    this.pool = new Pool(options.jobs ?? Math.min(availableParallelism(), 8))
  }

  /** Whether an earlier run has left facts that this one can start from. */
  get isRebuild(): boolean {
    return this.usesCache && (this.caches !== undefined || statOf(this.cacheFile) !== undefined)
  }

  /** Whether there has been enough work for a second thread. */
  get hasWorkers(): boolean {
    return this.pool.hasWorkers
  }

  private get cacheFile(): string {
    return path.join(this.workFolder, 'cache')
  }

  /** The folders in which a change can alter the result of the last run. */
  get folders(): string[] {
    const ofInputs = this.caches?.stamps.map(([file]) => file.slice(0, file.lastIndexOf(path.sep))) ?? this.lastFolders
    const ofPlugins = this.pluginFiles.map((file) => path.dirname(file))
    return [...new Set([this.root, ...this.disk.listings.keys(), ...ofInputs, ...ofPlugins])]
  }

  /** The same project with other values for some vars, among which `languageVar` may be. */
  withVars(
    {[languageVar]: language = this.options.language, ...vars}: Record<string, string | undefined>,
    workFolder: string,
  ): Session {
    const all = {...this.options.vars, ...(vars as Record<string, string>)}
    return new Session({...this.options, vars: all, language, workFolder, cache: false, onProgress: undefined})
  }

  progress(progress: Progress): void {
    this.options.onProgress?.(progress)
  }

  /** Runs take turns, because they share the cache. `changed` is the caller's word for which paths have changed since the last. */
  withConfig(
    changed: string[] | undefined,
    run: (config: Config, messages: Message[]) => Promise<Result>,
    unsaved?: Record<string, string>,
  ): Promise<Result> {
    const turn = this.queue.then(async () => {
      if (changed) for (const file of changed) this.disk.forget(file)
      else this.disk.forgetAll()
      try {
        const {config, messages, pluginFiles} = await loadProject(
          this.root,
          this.options.games,
          this.options,
          this.disk,
          unsaved,
        )
        this.pluginFiles = pluginFiles ?? []
        if (config) await this.dropStaleWorkers(config)
        this.progress({stage: 'discover'})
        return config ? await run(config, messages) : resultOf(messages)
      } catch (error) {
        // A run that was cut short may have left facts and results out of step.
        this.lastFolders = this.folders
        this.caches = undefined
        throw explainFailure(error)
      }
    })
    this.queue = turn.catch(() => undefined)
    return turn
  }

  /** For work that has no result to put the messages of `mod.yaml` in. */
  async withSoundConfig<Made>(changed: string[] | undefined, make: (config: Config) => Promise<Made>): Promise<Made> {
    let made: Made | undefined
    const {messages} = await this.withConfig(changed, async (config, earlier) => {
      if (!earlier.some(({fatal}) => fatal)) made = await make(config)
      return resultOf(earlier)
    })
    if (!made) throw Fault.of(messages)
    return made
  }

  lastRun(verb: string, config: Config, options: CheckOptions): LastRun | undefined {
    if (!this.usesCache || options.baseline === 'update' || options.baseline === 'import') return undefined
    return new LastRun(path.join(this.workFolder, `last-${verb}`), config, [this.saltOf(config), options], this.disk)
  }

  newRun(config: Config, messages: Message[]): Run {
    const {disk, pool} = this
    const salt = this.saltOf(config)
    const file = this.usesCache && !this.options.writesNothing ? this.cacheFile : undefined
    if (!this.usesCache || this.caches?.cache.salt !== salt)
      this.caches = new BuildCache(salt, file, disk, this.usesCache)
    return {
      config,
      messages,
      disk,
      takesLongWay: this.options.takesLongWay,
      caches: this.caches,
      pool,
      progress: (progress) => this.progress(progress),
    }
  }

  close(): Promise<void> {
    return this.pool.close()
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
}
