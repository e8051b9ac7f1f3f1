import path from 'node:path'
import type {Config} from './config/load-config.ts'
import type {DiskIndex} from './disk/disk-index.ts'
import type {Staging} from './emit/staging.ts'
import type {Amendments} from './game.ts'
import {link} from './link/link.ts'
import {LockFile} from './link/lock-file.ts'
import {World} from './link/world.ts'
import type {Message} from './messages/message.ts'
import {triage} from './messages/triage.ts'
import type {CheckOptions, Progress} from './project.ts'
import {resultOf, type Result} from './result.ts'
import type {ScanCache} from './scan/cache.ts'
import type {Context} from './scan/job.ts'
import {Scanner} from './scan/scanner.ts'
import {walk} from './scan/walk.ts'
import {discover} from './view/discover.ts'
import type {Pool} from './workers/pool.ts'

export interface Run {
  config: Config
  /** What reading the config had to say. */
  messages: Message[]
  disk: DiskIndex
  cache: ScanCache
  pool: Pool
  progress: (progress: Progress) => void
  staging?: Staging
  out?: string
}

export interface Analysis {
  result: Result
  context: Context
  world: World
  lockFile: LockFile
  amendments: Amendments
}

/** All that a check and a build have in common: discover, scan and link. */
export async function analyse(run: Run, options: CheckOptions): Promise<Analysis> {
  const {config, cache, progress} = run
  const {game, gameUrl, root, src, settings, base} = config
  const {view, baseView, messages: layout} = discover(config, run.out, run.disk)

  progress({stage: 'scan'})
  const unsaved = Object.fromEntries(
    Object.entries(options.unsaved ?? {}).map(([file, text]) => [path.resolve(root, file), text]),
  )
  const context: Context = {gameUrl, root, src, settings, unsaved}
  const scanner = new Scanner(context, cache, run.pool, run.staging, (done, total) =>
    progress({stage: 'scan', done, total}),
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

  progress({stage: 'link'})
  const lockFile = new LockFile(root)
  const {findings, amendments} = link(game, world, lockFile.lock)
  const {messages, excused} = triage(config, findings, options.baseline ?? 'apply')
  const lockMessages = lockFile.messages
  if (options.frozen && lockFile.changed && lockMessages.length === 0) lockMessages.push(lockFile.frozenMessage())
  const counts = {files: own.length, parsed: scanner.parsed, excused}
  const result = resultOf([...run.messages, ...layout, ...lockMessages, ...messages], counts, options.maxWarnings)
  if (base.state === 'missing' && base.overridden) result.status = 2
  return {result, context, world, lockFile, amendments}
}
