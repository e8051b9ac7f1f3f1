import path from 'node:path'
import {loadGame} from '../config/load-game.ts'
import {DiskIndex} from '../disk/disk-index.ts'
import {findIgnoringCase} from '../disk/paths.ts'
import {World} from '../link/world.ts'
import {defaultCodePage} from '../text/code-page.ts'
import {discoverBase} from '../view/discover.ts'
import {listFiles} from '../view/list-files.ts'
import {Pool} from '../workers/pool.ts'
import {ScanCache} from './cache.ts'
import {Scanner} from './scanner.ts'
import {walk} from './walk.ts'

/** The world of a game's folder, with no project. Nothing, if the folder holds none of the games. */
export async function scanInstall(folders: string[], games: Record<string, URL | string>): Promise<World | undefined> {
  const [root = '.'] = folders
  for (const gameUrl of Object.values(games).map(String)) {
    const game = await loadGame(gameUrl)
    if (!findIgnoringCase(path.join(root, game.marker))) continue
    const settings = {name: 'install', codePage: defaultCodePage, options: {}, forms: {}}
    const disk = new DiskIndex()
    const view = discoverBase(game, folders, (folder) => listFiles(folder))
    const context = {gameUrl, root, src: root, settings, unsaved: {}}
    const scanner = new Scanner(context, new ScanCache('', undefined, disk), new Pool(1), undefined, () => undefined)
    return new World(settings, 'itself').update(await walk(game, view, scanner))
  }
  return undefined
}
