import path from 'node:path'
import {assertRoomFor, Message} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import type {DiskIndex} from '../disk/disk-index.ts'
import type {Staging} from '../disk/staging.ts'
import {statOf} from '../disk/stamp.ts'
import {unappliedFile} from '../game/importer.ts'
import {Lock} from '../game/lock.ts'
import type {LinkDiagnostic} from '../game/scanned-file.ts'
import type {View} from '../game/view.ts'
import type {Amendments} from '../game/world.ts'
import {generatorDiagnostics, unreleasable} from '../generate/diagnostics.ts'
import type {Layers} from '../generate/layers.ts'
import {link} from '../link/link.ts'
import {LockFile} from '../link/lock-file.ts'
import {rivalMessages} from '../link/rivals.ts'
import type {WalkedWorld} from '../link/walked-world.ts'
import {messageOf} from '../messages/triage.ts'
import {weightOfAFile} from '../scan/request.ts'
import {Scanner} from '../scan/scanner.ts'
import {languagesOf, type Catalogues} from '../translation/catalogues.ts'
import {hasSources, type Discovery} from '../view/discover.ts'
import {undoingLayers} from '../view/undoing-layers.ts'
import type {Context} from '../workers/file-job.ts'
import {worthAWorker, type Pool} from '../workers/pool.ts'
import {BuildCache} from './build-cache.ts'
import type {CheckOptions, Progress} from './options.ts'
import {withoutFaultsOfRequired} from './own-faults.ts'
import {resultOf, type Result} from './result.ts'

export interface Run {
  config: Config
  /** What reading the config had to say. */
  messages: Message[]
  disk: DiskIndex
  caches: BuildCache
  pool: Pool
  progress: (progress: Progress) => void
  staging?: Staging
  out?: string
  forRelease?: boolean
  /** Called when the files are scanned, to start work that can go on beside link. */
  onScanned?: (world: WalkedWorld, context: Context) => void
  takesLongWay?: boolean | undefined
}

export interface Analysis {
  result: Result
  context: Context
  discovery: Discovery
  world: WalkedWorld
  lockFile: LockFile
  amendments: Amendments
  /** Those of each stage. */
  layers: Layers[]
  /** Before the author's say. */
  diagnostics: LinkDiagnostic[]
}

/** As measured on a file of nothing but definitions. */
const linkBytesPerFactByte = 20

export function contextOf(
  {gameUrl, root, src, settings}: Config,
  view: View,
  typed: Record<string, string> = {},
): Context {
  const unsaved = Object.keys(typed).length > 0 ? typed : undefined
  return {gameUrl, root, src, settings, unsaved, lookUp: (path) => view.get(path)}
}

function unappliedEdits({root, levels}: Config): Message[] {
  const [file, severity] = [path.join(root, unappliedFile), levels['unapplied-edit'] ?? 'warning']
  if (severity === 'off' || !statOf(file)) return []
  const text = 'The import could not apply the edits in this file, so the mod may be only half made.'
  const fix = 'Write each as a patch, or decide that it is not needed. Then delete this file.'
  return [new Message({rule: 'unapplied-edit', place: 0, length: 0, text, fix}, {file, name: unappliedFile}, severity)]
}

async function checkAlone({disk, pool}: Run, config: Config): Promise<LinkDiagnostic[]> {
  const caches = new BuildCache('', undefined, disk, false)
  return (await analyse({config, disk, pool, caches, messages: [], progress: () => undefined}, {baseline: 'ignore'}))
    .diagnostics
}

/** All that a check and a build have in common: discover, scan and link. */
export async function analyse(run: Run, options: CheckOptions): Promise<Analysis> {
  const {config, progress} = run
  const {discoverer, cache, generators, worlds, triage} = run.caches
  const {game, root, base} = config
  // A worker starts on another core while the files are sorted out.
  if (cache.isEmpty && hasSources(worthAWorker / weightOfAFile, config, run.out, run.disk)) await run.pool.prepare()
  const discovered = discoverer.discover(config, run.out)

  progress({stage: 'scan'})
  const unsaved = Object.fromEntries(
    Object.entries(options.unsaved ?? {}).map(([file, text]) => [path.resolve(root, file), text]),
  )
  const expansion = await generators.expand(config, discovered, contextOf(config, discovered.view, unsaved))
  const {discovery} = expansion
  const context = {
    ...contextOf(config, discovery.view, unsaved),
    takesLongWay: run.takesLongWay,
    storesFacts: cache.isKept,
  }
  const scanner = new Scanner(game, context, cache, run.pool, run.staging, (done, total) =>
    progress({stage: 'scan', done, total}),
  )
  const expanded = await worlds.update(config, discovery, scanner)
  const factBytes = expanded.table.files.reduce((sum, {entry}) => sum + (entry.size > 2 ** 21 ? entry.size : 0), 0)
  assertRoomFor(factBytes * linkBytesPerFactByte, 'all the names in this mod')
  const derivation = await generators.derive(config, discovery, context, expanded)
  const world = await worlds.withDerived(derivation.view, derivation.units)
  const layers = [expansion.layers, derivation.layers]
  world.noteGenerated(
    layers.flat().map(([, layer]) => layer),
    expansion.isWhole,
  )

  run.onScanned?.(world, context)
  progress({stage: 'link'})
  const lockFile = new LockFile(root)
  lockFile.noteRequired(config.required)
  const linked = link(config, world, config.leavesOutOwnSources ? new Lock() : lockFile.lock, run.takesLongWay)
  const found = linked.diagnostics.concat(generatorDiagnostics([expansion, derivation], world, expanded))
  const diagnostics =
    config.required.length === 0 || config.leavesOutOwnSources
      ? found
      : await withoutFaultsOfRequired(found, config, cache, (alone) => checkAlone(run, alone))
  const {messages, excused} = triage.sort(config, diagnostics, options.baseline ?? 'apply')
  for (const diagnostic of run.forRelease
    ? [...unreleasable([expansion, derivation], world), ...(game.checkRelease?.(world) ?? [])]
    : [])
    messages.push(messageOf(config, {diagnostic, severity: diagnostic.severity ?? 'error'}))
  messages.push(
    ...unappliedEdits(config),
    ...rivalMessages(discovery.rivals, world),
    ...undoingLayers(config, run.disk),
  )
  const inLanguage = (language: string): ReturnType<Catalogues['translate']> =>
    run.caches.catalogues.translate(config, language, world, linked.amendments)
  // A release has all languages, so a fault in any of them stops it before the first is written.
  for (const other of run.forRelease && config.language === config.about.language && game.translator
    ? languagesOf(config, run.disk)
    : [])
    messages.push(...(await inLanguage(other)).messages)
  const {amendments, messages: ofTranslation} = await inLanguage(config.language)
  for (const message of ofTranslation) messages.push(message)
  worlds.save()
  const lockMessages = lockFile.messages
  if (options.frozen && lockFile.changed && lockMessages.length === 0) lockMessages.push(lockFile.frozenMessage())
  const counts = {files: discovery.ownFiles, parsed: scanner.parsed, excused}
  const result = resultOf(
    [...run.messages, ...discovery.messages, ...lockMessages, ...messages],
    counts,
    options.maxWarnings,
  )
  if (base.state === 'missing' && base.overridden) result.status = 2
  return {result, context, discovery, world, lockFile, amendments, layers, diagnostics}
}
