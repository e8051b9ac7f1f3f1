import {Fault, defaultCodePage, once, type Message} from '@modwright/source/internal'
import {holdsGame} from '../config/find-base.ts'
import {DiskIndex} from '../disk/disk-index.ts'
import {listFiles} from '../disk/list-files.ts'
import {statOf} from '../disk/stamp.ts'
import type {Amendments, Game} from '../game/game.ts'
import type {Job} from '../game/job.ts'
import type {Settings} from '../game/settings.ts'
import type {Unit, View} from '../game/view.ts'
import type {World} from '../game/world.ts'
import {WalkedWorld} from '../link/walked-world.ts'
import {loadGame} from '../plugins/load-game.ts'
import {ScanCache} from '../scan/cache.ts'
import {Scanner} from '../scan/scanner.ts'
import {walk} from '../scan/walk.ts'
import {discoverBase} from '../view/discover.ts'
import {FileJob, type Context} from '../workers/file-job.ts'
import {Pool} from '../workers/pool.ts'

/** A game as a mod leaves it, for those who look and do not build. Its files are read when they are asked for. */
export interface Snapshot {
  game: Game
  settings: Settings
  view: View
  /** The base without the mod. Absent for an install, and for a mod that has no base. */
  baseView: View | undefined
  amendments: Amendments
  messages: Message[]
  /** Whether it is what an earlier run left, because nothing has changed since. */
  isRecalled: boolean
  open(unit: Pick<Unit, 'path' | 'source' | 'patch'>, kinds: string[]): Job
  /** The facts of every file, which take far longer than any one file does. */
  world(): Promise<World>
}

export function opener(context: Context, game: Game): Snapshot['open'] {
  return ({path, source, patch}, kinds) => new FileJob({format: '', path, kinds, source, patch}, context, game)
}

/** A game's folder, with no project. Nothing, if the folder holds none of the games. */
export async function snapshotOfInstall(
  folders: string[],
  games: Record<string, URL | string>,
): Promise<Snapshot | undefined> {
  const [root = '.'] = folders
  const absent = folders.find((folder) => !statOf(folder)?.isDirectory())
  if (absent !== undefined) throw new Fault(`There is no folder ${absent}.`)
  for (const gameUrl of Object.values(games).map(String)) {
    const game = await loadGame(gameUrl)
    if (!holdsGame(root, game)) continue
    const settings = {name: 'install', codePage: defaultCodePage, options: {}, plugins: [], forms: {}}
    const view = discoverBase(game, folders, (folder) => listFiles(folder))
    const context = {gameUrl, root, src: root, settings, unsaved: {}}
    const world = once(async () => {
      const cache = new ScanCache('', undefined, new DiskIndex())
      const scanner = new Scanner(context, cache, new Pool(1), undefined, () => undefined)
      return new WalkedWorld(settings, 'itself').update(await walk(game, view, scanner))
    })
    const nothingOwn = {baseView: undefined, amendments: new Map(), messages: [], isRecalled: false}
    return {game, settings, view, ...nothingOwn, open: opener(context, game), world}
  }
  return undefined
}
