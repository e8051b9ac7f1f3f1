import {withPathHint, defaultCodePage, Fault, once, type Message} from '@modwright/source/internal'
import {holdsGame} from '../config/find-base.ts'
import {DiskIndex} from '../disk/disk-index.ts'
import {listFiles} from '../disk/list-files.ts'
import {statOf} from '../disk/stamp.ts'
import type {GameFiles} from '../game/game-file.ts'
import type {Game} from '../game/game.ts'
import type {Settings} from '../game/settings.ts'
import type {Amendments, World} from '../game/world.ts'
import {RuleResults} from '../link/rule-results.ts'
import {WalkedWorld} from '../link/walked-world.ts'
import {loadGame} from '../plugins/load-game.ts'
import {ScanCache} from '../scan/cache.ts'
import {FileTable} from '../scan/file-table.ts'
import {Scanner} from '../scan/scanner.ts'
import {ViewedFiles} from '../scan/viewed-files.ts'
import {walk} from '../scan/walk.ts'
import {discoverBase} from '../view/discover.ts'
import {Pool} from '../workers/pool.ts'

/** A game as a mod leaves it, for those who look and do not build. Its files are read when they are asked for. */
export interface Snapshot {
  game: Game
  settings: Settings
  /** The project's folder, and that of its sources. */
  root: string
  src: string
  /** As the mod leaves them. */
  files: GameFiles
  /** The base without the mod. Absent for an install, and for a mod that has no base. */
  base: GameFiles | undefined
  amendments: Amendments
  messages: Message[]
  /** Whether it is what an earlier run left, because nothing has changed since. */
  isRecalled: boolean
  /** The facts of every file, which take far longer than any one file does. */
  world(): Promise<World>
}

/** A game's folder, with no project. Nothing, if the folder holds none of the games. */
export async function snapshotOfInstall(
  folders: string[],
  games: Record<string, URL | string>,
): Promise<Snapshot | undefined> {
  const [root = '.'] = folders
  const absent = folders.find((folder) => !statOf(folder)?.isDirectory())
  if (absent !== undefined && statOf(absent))
    throw new Fault(`${absent} is a file, and not a folder. If it is an archive, unpack it.`)
  if (absent !== undefined) throw new Fault(withPathHint(`There is no folder ${absent}.`, absent))
  for (const gameUrl of Object.values(games).map(String)) {
    const game = await loadGame(gameUrl)
    if (!holdsGame(root, game)) continue
    const settings = {name: 'install', codePage: defaultCodePage, options: {}, plugins: [], forms: {}}
    const view = discoverBase(game, folders, (folder) => listFiles(folder))
    const context = {gameUrl, root, src: root, settings, unsaved: {}, lookUp: (path: string) => view.get(path)}
    const world = once(async () => {
      const cache = new ScanCache('', undefined, new DiskIndex())
      const table = new FileTable(
        new Scanner(game, context, cache, new Pool(1), undefined, () => undefined),
        settings.codePage,
      )
      return new WalkedWorld(settings, 'itself', await walk(game, view, table), table, new RuleResults(table, cache))
    })
    const nothingOwn = {base: undefined, amendments: new Map(), messages: [], isRecalled: false}
    return {game, settings, root, src: root, files: new ViewedFiles(view, context, game), ...nothingOwn, world}
  }
  return undefined
}
