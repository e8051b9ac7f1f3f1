import path from 'node:path'
import {didYouMean, quote, sameName, type Message} from '@modwright/source/internal'
import {loadConfig, type Config, type Editing, type Overrides} from '../config/load-config.ts'
import type {FoundMod} from '../config/requirements.ts'
import type {DiskIndex} from '../disk/disk-index.ts'
import {findIgnoringCase, toPosix} from '../disk/paths.ts'
import {statOf} from '../disk/stamp.ts'
import {coreRules} from '../game/core-rules.ts'
import {readFound, unappliedFile} from '../game/importer.ts'
import {loadGame} from '../plugins/load-game.ts'
import type {Plugins} from '../plugins/load-plugins.ts'
import {withoutInstalledMod} from '../view/without-mod.ts'
import {inOrder} from './order.ts'
import {pluginsOf} from './required-plugins.ts'
import {Resolver, type Resolved} from './resolve.ts'
import {Store} from './store.ts'

type Loaded = Awaited<ReturnType<typeof loadConfig>>

function foundMod(
  {name, root, config, hash, origin, sees}: Resolved,
  outranked: Set<string>,
  store: Store,
  top: Config,
): FoundMod {
  const {src, overlays, isExcluded, isCopied, about, settings} = config
  const {codePage, vars = {}, choices = {}} = settings
  const prefix = `${toPosix(path.relative(top.root, root))}/`
  const skipped = [...store.skippedIn(root), ...['mod.yaml', unappliedFile].map((each) => path.join(root, each))]
  return {
    root,
    src,
    overlays,
    isExcluded,
    isCopied,
    version: about.version,
    hash,
    origin,
    skipped,
    mod: {name, root, prefix, codePage, vars, choices, sees: [...sees], outranks: [...outranked]},
  }
}

function readBase({base}: Config, name: string): Buffer | undefined {
  const found = base.folders.flatMap((folder) => {
    const file = findIgnoringCase(path.join(folder, name))
    return withoutInstalledMod(folder, file === undefined ? [] : [{path: name, file, isLink: false}]).filter((each) =>
      sameName(each.path, name),
    )
  })
  return found.slice(-1).map(readFound)[0]
}

/** The player should know of it, though it is not theirs to fix. */
function lossesOf({name, root, entry, file, isImported}: Resolved, {levels, root: top}: Config): Message[] {
  const [kept, severity] = [path.join(root, unappliedFile), levels['unapplied-edit'] ?? 'warning']
  if (!isImported || severity === 'off' || !statOf(kept)) return []
  const text = `Some edits of the scripts of ${quote(name)} do not fit this game, so it may be only half made.`
  return [
    file.message({
      rule: 'unapplied-edit',
      severity,
      place: entry.place,
      text,
      fix: `They are listed in ${toPosix(path.relative(top, kept))}.`,
    }),
  ]
}

async function withRequired(
  top: Config,
  games: Record<string, URL | string>,
  isUntrusted: boolean,
  disk: DiskIndex,
): Promise<Loaded> {
  const store = new Store(top, Object.keys(games).find((name) => String(games[name]) === top.gameUrl) as string, disk)
  const resolver = new Resolver(top, games, store)
  const told = top.file.messages.length
  await resolver.follow(top, [top.about.name.toLowerCase()])
  store.sums.save()
  const mods = [...resolver.mods.values()]
  const toldOfEach = mods.map(({config}) => config.file.messages.length)
  const isSound = (): boolean =>
    !top.file.hasErrors &&
    !resolver.messages.some(({fatal}) => fatal) &&
    !mods.some(({config}) => config.file.hasErrors)
  const ordered = isSound() ? inOrder(top, resolver.mods) : []
  for (const [name, {place}] of isSound() ? Object.entries(top.allowedPlugins?.value ?? {}) : [])
    if (!resolver.mods.has(name.toLowerCase()))
      top.file.complain(place, `No mod ${quote(name)} is required.`, didYouMean(name, resolver.mods.keys()))
  const plugins: Plugins[] = []
  for (const [mod] of isUntrusted || !isSound() ? [] : ordered) plugins.push(await pluginsOf(mod, top))

  const pluginFiles = [...top.pluginFiles, ...resolver.sought, ...plugins.flatMap(({files}) => files)]
  const messages = [
    ...top.file.messages.slice(told),
    ...resolver.messages,
    ...mods.flatMap(({config}, index) => config.file.messages.slice(toldOfEach[index])),
  ]
  if (!isSound()) return {messages, pluginFiles}

  const refs = [...plugins.flatMap((each) => each.refs), ...top.settings.plugins]
  const game = await loadGame(top.gameUrl, refs)
  const required = ordered.map(([mod, outranked]) => foundMod(mod, outranked, store, top))
  const all = [top, ...ordered.map(([{config}]) => config).reverse()].map(({settings}) => settings.options)
  const options =
    game.combineOptions?.([...all, ...plugins.flatMap(({schemas}) => schemas.map((schema) => ({schema})))], (name) =>
      readBase(top, name),
    ) ?? top.settings.options
  const config: Config = {
    ...top,
    game,
    required,
    pluginFiles,
    rules: new Map([...coreRules, ...game.rules].map((rule) => [rule.id, rule])),
    settings: {...top.settings, options, plugins: refs, mods: required.map(({mod}) => mod)},
    skippedPlugins:
      top.skippedPlugins ??
      (isUntrusted && mods.some(({config: {skippedPlugins}}) => skippedPlugins !== undefined)
        ? top.requirements[0]?.place
        : undefined),
  }
  return {config, pluginFiles, messages: [...messages, ...mods.flatMap((mod) => lossesOf(mod, top))]}
}

/** Reads `mod.yaml`, and those of all the mods that it requires. Gives no config unless each of them is there and fits. */
export async function loadProject(
  root: string,
  games: Record<string, URL | string>,
  overrides: Overrides & Editing,
  disk: DiskIndex,
  unsaved?: Record<string, string>,
): Promise<Loaded> {
  const own = await loadConfig(root, games, overrides, unsaved)
  if (!own.config || !(own.config.requirements.length > 0 || own.config.allowedPlugins)) return own
  if (own.config.base.state === 'missing') return own
  const all = await withRequired(own.config, games, !!overrides.isUntrusted, disk)
  return {...all, messages: [...own.messages, ...all.messages]}
}
