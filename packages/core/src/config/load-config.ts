import path from 'node:path'
import {
  codePages,
  defaultCodePage,
  Fault,
  quote,
  shape,
  slipInPath,
  valueOf,
  type Message,
  type Place,
  type Shape,
} from '@modwright/source/internal'
import {matcherOf} from '../disk/globs.ts'
import {findIgnoringCase, isWithin, realPath} from '../disk/paths.ts'
import {ProjectFile} from '../disk/project-file.ts'
import {statOf} from '../disk/stamp.ts'
import {coreRules} from '../game/core-rules.ts'
import type {About} from '../game/game.ts'
import type {Rule} from '../game/rule.ts'
import type {RuleLevels, Settings} from '../game/settings.ts'
import {pluginsNodeOf} from '../plugins/find-plugins.ts'
import {loadGame} from '../plugins/load-game.ts'
import {loadPlugins, merged, type Plugins} from '../plugins/load-plugins.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import {findBase, type Base} from './find-base.ts'
import {languagePattern, spellLanguage} from './languages.ts'
import {
  allowedPluginsShape,
  nameShape,
  requiresShape,
  type FoundMod,
  type Requirement,
  type SourceFolders,
} from './requirements.ts'
import {activeOverlays, choicesOfVars, conditionShape, valuesOfVars, varsShape} from './vars.ts'

export interface Config extends SourceFolders {
  about: About
  file: ProjectFile
  /** That of the output. */
  language: string
  requirements: Requirement[]
  allowedPlugins: ReturnType<typeof allowedPluginsShape>
  /** From the bottom up. Empty until the requirements have been followed. */
  required: FoundMod[]
  /** Set while only required mods are looked at. */
  leavesOutOwnSources?: true
  base: Base
  game: ExtendedGame
  gameUrl: string
  rules: Map<string, Rule>
  levels: RuleLevels
  settings: Settings
  pluginFiles: string[]
  /** The place of `plugins:`, if they were not loaded for lack of trust. */
  skippedPlugins: Place | undefined
}

export interface Overrides {
  /** Folders of the base, lowest layer first, in place of those in `mod.yaml`. */
  base?: string[]
  forms?: Record<string, string | undefined>
  /** Values for the mod's `vars`, in place of their defaults. */
  vars?: Record<string, string>
  /** The translation to use, by its name in `lang/`. */
  language?: string | undefined
}

/** What only an editor asks for. */
export interface Editing {
  /** The base of a project that names none. */
  defaultBase?: string | undefined
  /** Whether the plugins that `mod.yaml` names must not run. */
  isUntrusted?: boolean
}

/** It becomes a part of file names. */
export const versionPattern = /^[a-z0-9][\w.+-]*$/i

const noPlugins: Plugins = {refs: [], schemas: [], files: []}

const folders = shape.listOf(shape.placed(shape.text))

function levelsShape(rules: Map<string, Rule>, mayLackRules: boolean): Shape<RuleLevels> {
  const ruleId: Shape<string> = (node, complain) => {
    if (mayLackRules && node.kind === 'scalar' && !rules.has(node.text)) return node.text
    const renamed = [...rules.values()].find(
      ({formerId}) => node.kind === 'scalar' && formerId === node.text.toLowerCase(),
    )
    const id = renamed?.id ?? shape.oneOf([...rules.keys()])(node, complain)
    if (id === undefined || !rules.get(id)?.fatal) return id
    return complain(node.place, `${quote(id)} is always an error, because no output can be made when it is broken.`)
  }
  return shape.mapOf(shape.oneOf(['error', 'warning', 'note', 'off']), ruleId)
}

function chooseGame(file: ProjectFile, games: Record<string, unknown>): string | undefined {
  if (!file.tree || !file.read(shape.pairs)) return undefined
  const names = Object.keys(games)
  const named = file.tree.kind === 'map' ? valueOf(file.tree, 'game') : undefined
  if (!named) return file.complain(file.tree.place, '`game` is missing.', `Add \`game: ${names[0]}\`.`)
  return shape.oneOf(names)(named, file.complain)
}

/** What `game:` says in a project's `mod.yaml`, whatever else is wrong there. */
export function gameNameOf(root: string, games: Record<string, unknown>): string | undefined {
  return chooseGame(new ProjectFile(root, 'mod.yaml', 'invalid-config'), games)
}

/** The same for `name:`. */
export function projectNameOf(root: string): string | undefined {
  const {tree} = new ProjectFile(root, 'mod.yaml', 'invalid-config')
  const name = tree?.kind === 'map' ? valueOf(tree, 'name') : undefined
  return name?.kind === 'scalar' ? name.text : undefined
}

export function assertProject(root: string): void {
  if (statOf(path.join(root, 'mod.yaml'))) return
  throw new Fault(
    `There is no mod.yaml in ${root}. ${slipInPath(root) ?? 'Start a mod with `mod init`, or name one with -C.'}`,
  )
}

/** Gives no config when `mod.yaml` is too broken to say what is to be built. */
export async function loadConfig(
  root: string,
  games: Record<string, URL | string>,
  overrides: Overrides &
    Editing & {
      /** For a required mod: what messages put before the names of its files. Its mod.local.yaml is not read. */
      prefix?: string
    },
  unsaved: Record<string, string> = {},
): Promise<{config?: Config; messages: Message[]; pluginFiles?: string[]}> {
  const {prefix} = overrides
  const file = new ProjectFile(root, 'mod.yaml', 'invalid-config', {unsaved, prefix})
  if (!file.exists) assertProject(root)
  const gameName = chooseGame(file, games)
  if (gameName === undefined) return {messages: file.messages}
  const gameUrl = String(games[gameName])

  const skippedPlugins = overrides.isUntrusted ? pluginsNodeOf(file)?.place : undefined
  const {
    refs: plugins,
    schemas,
    files: pluginFiles,
  } = overrides.isUntrusted ? noPlugins : await loadPlugins(root, file, await loadGame(gameUrl))
  if (file.hasErrors) return {messages: file.messages, pluginFiles}
  const game = await loadGame(gameUrl, plugins)
  const [alien] = Object.entries(overrides.forms ?? {}).filter(
    ([name, form]) => form !== undefined && !game.forms[name],
  )
  if (alien) throw new Fault(`This game's files have one form only, so --${alien[0]} does not apply.`)
  const rules = new Map([...coreRules, ...game.rules].map((rule) => [rule.id, rule]))
  const local = new ProjectFile(root, 'mod.local.yaml', 'invalid-config', {
    unsaved: prefix === undefined ? unsaved : {[path.join(root, 'mod.local.yaml')]: ''},
  })
  const shared = {...game.options, base: folders}
  const localValues = local.read(shape.fields(shared))
  const forms = Object.fromEntries(Object.entries(game.forms).map(([name, choices]) => [name, shape.oneOf(choices)]))
  const values = file.read(
    shape.fields(
      {
        name: nameShape,
        version: shape.matching(versionPattern, 'a version, such as 1.2.0'),
        game: shape.text,
        description: shape.text,
        author: shape.text,
        language: shape.matching(languagePattern, 'the code of a language, such as de or pt_BR'),
        src: shape.placed(shape.text),
        codepage: shape.oneOf(codePages.map(String)),
        rules: levelsShape(
          rules,
          skippedPlugins !== undefined ||
            prefix !== undefined ||
            (file.tree?.kind === 'map' && !!valueOf(file.tree, 'allow_plugins')),
        ),
        plugins: shape.anything,
        requires: requiresShape,
        allow_plugins: allowedPluginsShape,
        vars: varsShape,
        overlays: shape.mapOf(conditionShape),
        exclude: shape.listOf(shape.text),
        copy: shape.listOf(shape.text),
        ...forms,
        ...shared,
      },
      ['name'],
    ),
  )
  const named = path.resolve(root, values?.src?.value.replaceAll('\\', '/') ?? 'src')
  const src = findIgnoringCase(named) ?? named
  const isPack = !!values?.requires?.length && !values.src && !statOf(src)
  if (!isPack && !statOf(src)?.isDirectory()) {
    const text = `The source folder ${quote(values?.src?.value ?? 'src')} does not exist.`
    file.complain(values?.src?.place ?? 0, text, slipInPath(named) ?? 'Create it, or name yours with `src:`.')
  } else if (isWithin(root, src) && !isWithin(realPath(root), realPath(src))) {
    const text = 'The source folder is a link that leads out of the project.'
    file.complain(values?.src?.place ?? 0, text, 'Name the folder itself with `src:`.')
  }
  const vars = valuesOfVars(values?.vars ?? {}, file.hasErrors ? {} : overrides.vars)
  const choices = choicesOfVars(values?.vars ?? {})
  const overlays = activeOverlays(root, values?.overlays ?? {}, file.evaluatorWith({values: vars, choices}))
  const messages = [...file.messages, ...local.messages]
  if (values?.name === undefined || messages.some(({fatal}) => fatal)) return {messages, pluginFiles}

  const given: Record<string, unknown> = {...values, ...localValues}
  given.schema = [...schemas, given.schema].reduce(merged)

  const settings: Settings = {
    name: values.name,
    codePage: Number(values.codepage ?? defaultCodePage),
    options: Object.fromEntries(Object.keys(game.options).map((key) => [key, given[key]])),
    plugins,
    vars: values.vars && vars,
    choices: values.vars && choices,
    exclude: values.exclude,
    copy: values.copy,
    forms: Object.fromEntries(
      Object.keys(forms).map((key) => [key, overrides.forms?.[key] ?? (given[key] as string | undefined)]),
    ),
  }
  const [baseFile, baseFolders] = localValues?.base?.length ? [local, localValues.base] : [file, values.base ?? []]
  const byDefault = baseFolders.length === 0 && overrides.defaultBase ? [{value: overrides.defaultBase, place: 0}] : []
  const base = findBase(root, game, baseFile, [...baseFolders, ...byDefault], overrides.base)
  const about = {
    name: values.name,
    version: values.version,
    author: values.author,
    description: values.description,
    language: spellLanguage(values.language ?? 'en'),
    vars: values.vars ?? {},
  }
  const picks = {isExcluded: await matcherOf(values.exclude), isCopied: await matcherOf(values.copy)}
  const config = {
    ...picks,
    about,
    root,
    file,
    src,
    overlays,
    base,
    game,
    gameUrl,
    rules,
    levels: values.rules ?? {},
    settings,
    pluginFiles,
    skippedPlugins,
    language: spellLanguage(overrides.language ?? about.language),
    requirements: values.requires ?? [],
    allowedPlugins: values.allow_plugins,
    required: [],
  }
  const warnings = messages.filter(({ruleId}) => config.levels[ruleId] !== 'off')
  return {config, messages: [...warnings, ...base.messages], pluginFiles}
}
