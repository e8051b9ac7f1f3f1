import {createHash} from 'node:crypto'
import path from 'node:path'
import {Message} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import type {DiskIndex} from '../disk/disk-index.ts'
import {recordFileOf} from '../disk/install-record.ts'
import {listFiles, type Listed} from '../disk/list-files.ts'
import {isWithin, realPath, toPosix, unfitForWindows} from '../disk/paths.ts'
import type {Source} from '../disk/source.ts'
import {stampOf, statOf} from '../disk/stamp.ts'
import type {Claim, Format} from '../game/format.ts'
import {claimOf, type Game} from '../game/game.ts'
import {unappliedFile} from '../game/importer.ts'
import {isPatched, noLayers, patchOf} from '../game/layer.ts'
import {View, type Unit} from '../game/view.ts'
import {isCode} from '../plugins/find-plugins.ts'
import {archivedFiles, archiveStamps} from './archives.ts'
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
  messages: Message[]
}

const projectFiles = ['mod.yaml', 'mod.local.yaml', 'mod.lock', 'mod.baseline', 'dist', 'release', unappliedFile]

/** For a file that is no source of something else, whatever its name. */
function claimAsItIs(game: Game, file: string): Claim & {format?: Format} {
  const claim = claimOf(game, file)
  return claim.role === 'file' && claim.output === file ? claim : {role: 'file', output: file}
}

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

function whyUnusable(config: Config, relative: string, file: string, isLink: boolean): string | undefined {
  const unfit = unfitForWindows(relative)
  if (unfit) return `Windows cannot hold this path: ${unfit}.`
  if (!isLink) return undefined
  if (!statOf(file)?.isFile()) return 'This link does not lead to a file.'
  const target = realPath(file)
  const inside = [config.root, config.src].some((folder) => isWithin(realPath(folder), target))
  return inside ? undefined : 'This link leads out of the project.'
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
function notSources({root, base, pluginFiles}: Config, out: string | undefined): string[] {
  return [
    ...projectFiles.map((name) => path.join(root, name)),
    ...base.folders,
    ...pluginFiles.filter(isCode),
    ...(out ? [out] : []),
  ]
}

export function hasSources(count: number, config: Config, out: string | undefined, disk: DiskIndex): boolean {
  return listFiles(config.src, notSources(config, out), disk, count).length >= count
}

/** Lists the sources and the base, and lays one over the other. */
export function discover(config: Config, out: string | undefined, disk: DiskIndex): Discovery {
  const {root, src, game} = config
  const digest = createHash('sha1').update(JSON.stringify([src, config.overlays, baseStamps(config)]))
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
  const view = new View(baseView)
  const messages: Message[] = []
  const skipped = notSources(config, out)
  const refuse = (source: Source, rule: string, text: string, fix: string): void => {
    messages.push(new Message({rule, place: 0, length: 0, text, fix}, source))
  }
  const layers = [src, ...config.overlays].map((folder) => ({
    prefix: toPosix(path.relative(root, folder)),
    files: noted(listFiles(folder, skipped, disk)),
  }))
  for (const {prefix, files} of layers) {
    // What an overlay makes, it makes in the place of the layers below it.
    for (const listed of prefix === layers[0]?.prefix ? [] : files) {
      const key = claimOf(game, listed.path).output.toLowerCase()
      const original = baseView.units.get(key)
      if (original) view.units.set(key, original)
      else view.units.delete(key)
    }
    for (const listed of files.filter((each) => !addSource(each, prefix, false))) addSource(listed, prefix, true)
  }
  /** Gives false for a source that must wait until the others are known. */
  function addSource(listed: Listed, prefix: string, isLast: boolean): boolean {
    const source: Source = {file: listed.file, name: (prefix && `${prefix}/`) + listed.path, own: true}
    if (config.isExcluded(listed.path, source.name)) return true
    if (config.isCopied(listed.path, source.name)) source.isCopied = true

    const unusable = whyUnusable(config, listed.path, source.file, listed.isLink)
    if (unusable) {
      refuse(source, 'unusable-file', unusable, listed.isLink ? 'Put a copy of the file in its place.' : 'Rename it.')
      return true
    }
    const {role, format, rather, ...claim} = source.isCopied
      ? claimAsItIs(game, listed.path)
      : claimOf(game, listed.path)
    if (role === 'part') return true
    if (rather !== undefined && !isLast) return false
    const isBeside = rather !== undefined && !!view.get(rather)
    const output = isBeside ? rather : claim.output
    const key = output.toLowerCase()
    const below = view.units.get(key)
    const [ownFile, ownPatch] = [below?.source?.own ? below.source : undefined, below && patchOf(below)]
    const mayStack = isBeside || (format?.takesLayers && role !== 'input')
    const rival =
      role === 'patch' ? (ownPatch ?? (mayStack ? undefined : ownFile)) : (ownFile ?? (mayStack ? undefined : ownPatch))
    if (rival) {
      const onlyCase = rival.name.toLowerCase() === source.name.toLowerCase()
      const text = onlyCase
        ? `This file and ${rival.name} differ only in letter case, so on Windows they are one file.`
        : `This file and ${rival.name} both make ${below?.path}.`
      refuse(source, 'two-sources', text, 'Keep one of them.')
      return true
    }
    view.units.set(key, {
      key,
      path: view.spell(output, key),
      format,
      source: role === 'patch' ? below?.source : source,
      layers: role === 'patch' ? [source] : (below?.layers ?? noLayers),
      own: true,
      emitted: role !== 'input',
    })
    return true
  }
  const own = [...view.units.values()].filter((unit) => unit.own)
  // A link to a folder is listed, and is no unit.
  digest.update(`${view.units.size} ${own.length}`)
  return {
    key: digest.digest('base64url'),
    view,
    baseView,
    undoneView: undone(own, baseView),
    ownFiles: own.length,
    messages,
  }
}
