import {isWorkbook, once, type Message} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import type {Game} from '../game/game.ts'
import type {Lock} from '../game/lock.ts'
import type {ScannedFile} from '../game/scanned-file.ts'
import type {World} from '../game/world.ts'
import {LockFile} from '../link/lock-file.ts'
import type {WalkedWorld} from '../link/walked-world.ts'
import {discover} from '../view/discover.ts'
import {analyse, contextOf, type Analysis} from './analyse.ts'
import type {Result} from './result.ts'
import type {Session} from './session.ts'
import {readersOf, type Snapshot} from './snapshot.ts'

export function worldOf(session: Session): Promise<{game: Game; world: World; lock: Lock}> {
  return session.withSoundConfig(undefined, async (config) => {
    const {world} = await analyse(session.newRun(config, []), {})
    return {game: config.game, world, lock: new LockFile(session.root).lock}
  })
}

const mayWait = ({game}: Config): boolean => !!game.plugins?.some((plugin) => plugin.unified)

/** The files that cannot be read without waiting. */
function waitingFiles(config: Config, world: WalkedWorld): ScannedFile[] {
  return mayWait(config)
    ? [...world.files.values()].filter(({unit, format}) => unit.own && format.hasTrees)
    : world.own().filter(({entry}) => entry.dependencies.some(({file}) => isWorkbook(file)))
}

/** A run that was recalled has no world, until one is asked for. */
async function snapshotAfter(
  session: Session,
  config: Config,
  {
    result,
    amendments,
    discovery,
    world,
    context,
  }: Pick<Analysis, 'result' | 'amendments' | 'discovery'> & Partial<Analysis>,
): Promise<Snapshot> {
  const {game, settings} = config
  return {
    game,
    settings,
    view: discovery.view,
    baseView: config.base.state === 'found' ? discovery.baseView : undefined,
    amendments,
    messages: result.messages,
    isRecalled: !world,
    ...(await readersOf(context ?? contextOf(config, discovery.view), game, world ? waitingFiles(config, world) : [])),
    world: once(async () => world ?? (await worldOf(session)).world),
  }
}

/** Fails only if `mod.yaml` or the base is at fault. `changed` is as for a build. */
export function snapshotOf(session: Session, changed?: string[]): Promise<Snapshot> {
  return session.withSoundConfig(changed, async (config) => {
    const last = changed || mayWait(config) ? undefined : session.lastRun('look', config, {})
    const known = last?.recall()
    if (known) return snapshotAfter(session, config, {...known, discovery: discover(config, undefined, session.disk)})
    const run = session.newRun(config, [])
    const analysis = await analyse(run, {})
    if (waitingFiles(config, analysis.world).length === 0)
      last?.save(analysis.result, run.caches.worlds.stamps, analysis.amendments)
    return snapshotAfter(session, config, analysis)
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
    state = {config, world: analysis.world, snapshot: await snapshotAfter(session, config, analysis)}
    return analysis.result
  }
  const {messages} = await session.withConfig(changed, check, unsaved)
  return {messages, state}
}
