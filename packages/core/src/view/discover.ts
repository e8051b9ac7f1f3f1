import {createHash} from 'node:crypto'
import path from 'node:path'
import type {Message} from '@modwright/source/internal'
import {cataloguesIn} from '../config/languages.ts'
import type {Config} from '../config/load-config.ts'
import type {SourceFolders} from '../config/requirements.ts'
import type {DiskIndex} from '../disk/disk-index.ts'
import {recordFileOf} from '../disk/install-record.ts'
import {listFiles, type Listed} from '../disk/list-files.ts'
import {realPath} from '../disk/paths.ts'
import type {Source} from '../disk/source.ts'
import {stampOf, statOf} from '../disk/stamp.ts'
import type {Format} from '../game/format.ts'
import type {Game} from '../game/game.ts'
import {unappliedFile} from '../game/importer.ts'
import {isPatched, noLayers} from '../game/layer.ts'
import type {RequiredMod} from '../game/mods.ts'
import {View, type Unit} from '../game/view.ts'
import {isCode} from '../plugins/find-plugins.ts'
import {archivedFiles, archiveStamps} from './archives.ts'
import {claimAsItIs, ModSources, type Offer} from './mod-sources.ts'
import {stack, type Rivals} from './stack.ts'
import {withoutInstalledMod} from './without-mod.ts'

export interface Discovery {
  /** Two discoveries with the same have the same units. */
  key: string
  view: View
  /** The base without the mod. */
  baseView: View
  /** The same as if the mod had unchanged copies and empty patches. Absent if it changes no file of the base. */
  undoneView: View | undefined
  ownFiles: number
  /** Files of two mods that cannot be merged, of which the first is used. */
  rivals: Rivals[]
  messages: Message[]
}

const projectFiles = ['mod.yaml', 'mod.local.yaml', 'mod.lock', 'mod.baseline', 'dist', 'release', unappliedFile]

/** A base is a game folder: its files are what they are, never sources of something else. Most are never asked their format. */
class BaseUnit implements Unit {
  readonly layers = noLayers
  readonly own = false
  readonly emitted: boolean

  constructor(
    private readonly game: Game,
    readonly key: string,
    readonly path: string,
    readonly source: Source,
  ) {
    this.emitted = !source.member
  }

  get format(): Format | undefined {
    return claimAsItIs(this.game, this.path).format
  }
}

export function discoverBase(game: Game, folders: string[], list: (folder: string) => Listed[]): View {
  const view = new View()
  function add(path: string, source: Source): void {
    const key = path.toLowerCase()
    view.units.set(key, new BaseUnit(game, key, view.spell(path, key), source))
  }
  for (const {path, source} of archivedFiles(game, folders)) add(path, source)
  for (const {path, file, isLink} of folders.flatMap((folder) => list(folder))) {
    if (!isLink || statOf(file)?.isFile()) add(path, {file, name: path, own: false})
  }
  return view
}

/** The base's files in the place of those that the mod changes. */
export function standInsFor(own: Unit[], baseView: View): Unit[] {
  return own.flatMap((unit): Unit[] => {
    const original = baseView.units.get(unit.key)
    const standsIn = isPatched(unit) ? 'patch' : 'file'
    return original ? [{...original, format: original.format ?? unit.format, own: true, standsIn}] : []
  })
}

function undone(own: Unit[], baseView: View): View | undefined {
  const standIns = baseView.units.size > 0 ? standInsFor(own, baseView) : []
  return standIns.length > 0 ? baseView.with(standIns) : undefined
}

/** The same files, of which some have gained a layer. `shape` stands for which those are. */
export function withUnits(discovery: Discovery, view: View, shape: string): Discovery {
  const own = [...view.units.values()].filter((unit) => unit.own)
  return {...discovery, key: `${discovery.key} ${shape}`, view, undoneView: undone(own, discovery.baseView)}
}

/** What the base's units depend on, beside its listings. */
export function baseStamps({game, base: {folders}}: Config): unknown {
  return [folders, folders.map((each) => stampOf(statOf(recordFileOf(each)))), archiveStamps(game, folders)]
}

/** What may lie among the sources and is none. */
function notSources({root, base, pluginFiles, required}: Config, out: string | undefined, disk: DiskIndex): string[] {
  return [
    ...projectFiles.map((name) => path.join(root, name)),
    ...base.folders,
    ...cataloguesIn(root, disk).values(),
    ...required.map(({origin}) => origin),
    ...pluginFiles.filter(isCode),
    ...(out ? [out] : []),
  ]
}

export function hasSources(count: number, config: Config, out: string | undefined, disk: DiskIndex): boolean {
  return listFiles(config.src, notSources(config, out, disk), disk, count).length >= count
}

/** Lists the sources of each mod and the base, and lays one over the other. */
export function discover(config: Config, out: string | undefined, disk: DiskIndex): Discovery {
  const {root, src, game, required, settings} = config
  const digest = createHash('sha1').update(
    JSON.stringify([src, config.overlays, required.map(({overlays}) => overlays), baseStamps(config)]),
  )
  const noted = (listed: Listed[]): Listed[] => {
    // Where a link leads decides whether it is a unit.
    digest.update(
      `${listed.map((each) => (each.isLink ? `${each.path}\t${realPath(each.file)}` : each.path)).join('\n')}\n\n`,
    )
    return listed
  }
  const baseView = discoverBase(game, config.base.folders, (folder) =>
    noted(withoutInstalledMod(folder, listFiles(folder, [root], disk))),
  )
  const messages: Message[] = []
  const skipped = notSources(config, out, disk)
  const offersOf = (folders: SourceFolders, mod?: RequiredMod, more: string[] = []): Offer[] =>
    new ModSources(game, baseView, folders, mod, messages).list((folder) =>
      noted(listFiles(folder, [...skipped, ...more], disk)),
    )
  const offers = [
    ...required.map((each) => offersOf(each, each.mod, [...each.skipped, ...cataloguesIn(each.root, disk).values()])),
    config.leavesOutOwnSources ? [] : offersOf(config),
  ]
  const {view, rivals} = stack(game, settings, baseView, offers.flat())

  const own = [...view.units.values()].filter((unit) => unit.own)
  // A link to a folder is listed, and is no unit.
  digest.update(`${view.units.size} ${own.length}`)
  return {
    key: digest.digest('base64url'),
    view,
    baseView,
    undoneView: undone(own, baseView),
    ownFiles: own.length,
    rivals,
    messages,
  }
}
