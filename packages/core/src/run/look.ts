import {isWorkbook, once} from '@modwright/source/internal'
import type {Game} from '../game/game.ts'
import type {Lock} from '../game/lock.ts'
import type {ScannedFile} from '../game/scanned-file.ts'
import type {World} from '../game/world.ts'
import {LockFile} from '../link/lock-file.ts'
import {discover, type Discovery} from '../view/discover.ts'
import {analyse, contextOf, type Analysis} from './analyse.ts'
import type {Session} from './session.ts'
import {readersOf, type Snapshot} from './snapshot.ts'

export function worldOf(session: Session): Promise<{game: Game; world: World; lock: Lock}> {
  return session.withSoundConfig(undefined, async (config) => {
    const {world} = await analyse(session.newRun(config, []), {})
    return {game: config.game, world, lock: new LockFile(session.root).lock}
  })
}

/** Fails only if `mod.yaml` or the base is at fault. `changed` is as for a build. */
export function snapshotOf(session: Session, changed?: string[]): Promise<Snapshot> {
  return session.withSoundConfig(changed, async (config) => {
    const mayWait = config.game.plugins?.some((plugin) => plugin.unified)
    const waitingFiles = (world: World): ScannedFile[] =>
      mayWait
        ? [...world.files.values()].filter(({unit, format}) => unit.own && format.hasTrees)
        : world.ownFilesWith('parts').filter(({facts}) => facts.parts.some(({name}) => isWorkbook(name)))
    /** A run that was recalled has no world, until one is asked for. */
    const snapshot = async (
      {result, amendments}: Pick<Analysis, 'result' | 'amendments'>,
      {view, baseView}: Discovery,
      world?: World,
    ): Promise<Snapshot> => ({
      game: config.game,
      settings: config.settings,
      view,
      baseView: config.base.state === 'found' ? baseView : undefined,
      amendments,
      messages: result.messages,
      isRecalled: !world,
      ...(await readersOf(contextOf(config, view), config.game, world ? waitingFiles(world) : [])),
      world: once(async () => world ?? (await worldOf(session)).world),
    })

    const last = changed || mayWait ? undefined : session.lastRun('look', config, {})
    const known = last?.recall()
    if (known) return snapshot(known, discover(config, undefined, session.disk))
    const run = session.newRun(config, [])
    const analysis = await analyse(run, {})
    if (waitingFiles(analysis.world).length === 0)
      last?.save(analysis.result, run.caches.worlds.stamps, analysis.amendments)
    return snapshot(analysis, analysis.discovery, analysis.world)
  })
}
