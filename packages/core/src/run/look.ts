import {isWorkbook, once, type Message} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import {patiently, type GameFiles} from '../game/game-file.ts'
import type {Game} from '../game/game.ts'
import type {Lock} from '../game/lock.ts'
import type {ScannedFile} from '../game/scanned-file.ts'
import type {View} from '../game/view.ts'
import type {World} from '../game/world.ts'
import {Layering} from '../generate/layers.ts'
import {LockFile} from '../link/lock-file.ts'
import type {WalkedWorld} from '../link/walked-world.ts'
import {ViewedFiles} from '../scan/viewed-files.ts'
import {discover} from '../view/discover.ts'
import {analyse, contextOf, type Analysis} from './analyse.ts'
import type {Result} from './result.ts'
import type {Session} from './session.ts'
import type {Snapshot} from './snapshot.ts'

export function worldOf(session: Session): Promise<{game: Game; world: World; lock: Lock}> {
  return session.withSoundConfig(undefined, async (config) => {
    const {world} = await analyse(session.newRun(config, []), {})
    await readEarly(config, world, world)
    return {game: config.game, world, lock: new LockFile(session.root).lock}
  })
}

const mayWait = ({game}: Config): boolean => !!game.plugins?.some((plugin) => plugin.unified)

/** The files that cannot be read without waiting. */
function waitingFiles(config: Config, world: WalkedWorld): ScannedFile[] {
  return mayWait(config)
    ? world.own().filter(({format, entry}) => format.hasTrees === true || entry.has('isRewritten'))
    : world.own().filter(({entry}) => entry.dependencies.some(({file}) => isWorkbook(file)))
}

/** Those who look never wait, so such files are read at once. */
async function readEarly(config: Config, world: WalkedWorld, files: GameFiles): Promise<void> {
  for (const {unit, kinds} of waitingFiles(config, world))
    await patiently(() => files.file(unit.path, kinds[0])?.view())
}

type Looked = Pick<Analysis, 'result' | 'amendments' | 'context' | 'discovery'> & {view: View; world?: WalkedWorld}

/** A run that was recalled has no world, until one is asked for. */
function snapshotAfter(
  session: Session,
  config: Config,
  {result, amendments, discovery, context, view, world}: Looked,
): Snapshot {
  const {game, settings} = config
  const files = new ViewedFiles(view, context, game)
  return {
    game,
    settings,
    root: context.root,
    src: context.src,
    files,
    base: config.base.state === 'found' ? files.with(discovery.baseView) : undefined,
    amendments,
    messages: result.messages,
    isRecalled: !world,
    world: once(async () => {
      if (world) await readEarly(config, world, world)
      return world ?? (await worldOf(session)).world
    }),
  }
}

function recalled(session: Session, config: Config, known: Pick<Analysis, 'result' | 'amendments' | 'layers'>): Looked {
  const discovery = discover(config, undefined, session.disk)
  const over = (below: View, stage: number): View =>
    new Layering().over(below, known.layers[stage] ?? [], config.game, config.root).view
  const expanded = over(discovery.view, 0)
  return {...known, discovery, context: contextOf(config, expanded), view: over(expanded, 1)}
}

/** Fails only if `mod.yaml` or the base is at fault. `changed` is as for a build. */
export function snapshotOf(session: Session, changed?: string[]): Promise<Snapshot> {
  return session.withSoundConfig(changed, async (config) => {
    const last = changed || mayWait(config) ? undefined : session.lastRun('look', config, {})
    const known = last?.recall()
    if (known) return snapshotAfter(session, config, recalled(session, config, known))
    const run = session.newRun(config, [])
    const analysis = await analyse(run, {})
    if (waitingFiles(config, analysis.world).length === 0) last?.save(analysis.result, run.caches.stamps, analysis)
    const snapshot = snapshotAfter(session, config, {...analysis, view: analysis.world.view})
    await readEarly(config, analysis.world, snapshot.files)
    return snapshot
  })
}

/** A mod as it is being typed. */
export interface Draft {
  messages: Message[]
  /** Absent while `mod.yaml` is too broken to say what the mod is. */
  state?: {config: Config; snapshot: Snapshot; world: World}
}

/** `unsaved` is by absolute path, and may hold a `mod.yaml` that is not on the disk at all. */
export async function draftOf(
  session: Session,
  changed: string[] | undefined,
  unsaved: Record<string, string>,
): Promise<Draft> {
  let state: Draft['state']
  const check = async (config: Config, messages: Message[]): Promise<Result> => {
    const analysis = await analyse(session.newRun(config, messages), {unsaved})
    state = {
      config,
      world: analysis.world,
      snapshot: snapshotAfter(session, config, {...analysis, view: analysis.world.view}),
    }
    return analysis.result
  }
  const {messages} = await session.withConfig(changed, check, unsaved)
  return {messages, state}
}
