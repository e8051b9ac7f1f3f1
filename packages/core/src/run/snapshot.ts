import {withPathHint, defaultCodePage, Fault, once, plainTree, type Message} from '@modwright/source/internal'
import {holdsGame} from '../config/find-base.ts'
import {DiskIndex} from '../disk/disk-index.ts'
import {listFiles} from '../disk/list-files.ts'
import {statOf} from '../disk/stamp.ts'
import type {Format} from '../game/format.ts'
import {claimOf, type Amendments, type Game} from '../game/game.ts'
import type {Job, Viewed} from '../game/job.ts'
import type {ScannedFile} from '../game/scanned-file.ts'
import type {Settings} from '../game/settings.ts'
import type {View} from '../game/view.ts'
import type {World} from '../game/world.ts'
import {RuleResults} from '../link/rule-results.ts'
import {WalkedWorld} from '../link/walked-world.ts'
import {loadGame} from '../plugins/load-game.ts'
import {ScanCache} from '../scan/cache.ts'
import {FileTable} from '../scan/file-table.ts'
import {Scanner} from '../scan/scanner.ts'
import {walk} from '../scan/walk.ts'
import {discoverBase} from '../view/discover.ts'
import {FileJob, type Context, type Sources} from '../workers/file-job.ts'
import {pipelineOf} from '../workers/pipeline.ts'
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
  open(unit: Sources, kinds: string[]): Job
  /** A file's tree, with its patch and the mod's plugins applied. */
  read(unit: Sources, format: Format, kinds: string[]): Viewed
  /** The facts of every file, which take far longer than any one file does. */
  world(): Promise<World>
}

/** Reading never waits, so the files in `early`, whose plugins may be async, are read at once. */
export async function readersOf(
  context: Context,
  game: Game,
  early: ScannedFile[] = [],
): Promise<Pick<Snapshot, 'open' | 'read'>> {
  const open: Snapshot['open'] = ({path, source, patch}, kinds) =>
    new FileJob({format: claimOf(game, path).format?.name ?? '', path, kinds, source, patch}, context, game, 'view')
  const known = new Map<Sources, Viewed>()
  for (const {unit, format, kinds} of early) {
    const job = open(unit, kinds)
    known.set(unit, {job, tree: await pipelineOf(format, job).run()})
  }
  return {
    open,
    read(unit, format, kinds) {
      const ready = known.get(unit)
      if (ready) return {...ready, tree: plainTree(ready.tree)}
      const job = open(unit, kinds)
      return {job, tree: pipelineOf(format, job).runSync()}
    },
  }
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
    const nothingOwn = {baseView: undefined, amendments: new Map(), messages: [], isRecalled: false}
    return {game, settings, view, ...nothingOwn, ...(await readersOf(context, game)), world}
  }
  return undefined
}
