import {readFileSync} from 'node:fs'
import {basename} from 'node:path'
import {addsNew, parseYaml, quote, type YamlNode} from '@modwright/source/internal'
import {VFile} from 'vfile'
import type {ProjectFile} from '../disk/project-file.ts'
import {coreRules} from '../game/core-rules.ts'
import type {Game} from '../game/game.ts'
import type {PluginRef} from '../game/settings.ts'
import {findPlugins} from './find-plugins.ts'
import {describeFailure, type LoadedPlugin} from './import-plugin.ts'
import {addKinds} from './kinds.ts'
import {loadPlugin} from './load-game.ts'

export interface Plugins {
  refs: PluginRef[]
  /** What they add to the game's `schema` option. */
  schemas: unknown[]
  /** Their code, and the files that it names. */
  files: string[]
}

/** Node does not say where a module has a syntax error, so a parser is asked. */
async function syntaxErrorIn(files: string[]): Promise<string> {
  const {parse} = await import('acorn')
  function faultyLine(code: string, sourceType: 'module' | 'script'): number | undefined {
    try {
      return void parse(code, {ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction: true})
    } catch (error) {
      return (error as {loc?: {line: number}}).loc?.line
    }
  }
  for (const file of files.filter((each) => /\.[cm]?js$/.test(each))) {
    const code = readFileSync(file, 'utf8')
    const [asModule, asScript] = [faultyLine(code, 'module'), faultyLine(code, 'script')]
    if (asModule && asScript) return ` (${basename(file)}:${Math.max(asModule, asScript)})`
  }
  return ''
}

function schemaOf(game: Game, {schema}: LoadedPlugin): unknown {
  if (!game.options.schema) throw 'this game has no schema to add to'
  return game.options.schema(parseYaml(new VFile(JSON.stringify(schema))) as YamlNode, (_, text, fix = '') => {
    throw `in its schema, ${text} ${fix}`.trim().slice(0, -1)
  })
}

/** Loads each plugin that `mod.yaml` names, and complains there of one that cannot be used. */
export async function loadPlugins(root: string, file: ProjectFile, game: Game): Promise<Plugins> {
  const {plugins, sought} = await findPlugins(root, file)
  const result: Plugins = {refs: [], schemas: [], files: sought}
  const ids = new Set([...coreRules, ...game.rules].map(({id}) => id))
  const tags = new Set(game.generation?.tags)
  const kinds = addKinds(new Map(), game.generation?.generators ?? {})
  for (const {files, ...ref} of plugins) {
    try {
      const plugin = await loadPlugin(ref, files)
      for (const {id} of plugin.rules ?? []) {
        if (ids.has(id)) throw `there already is a rule ${quote(id)}`
        ids.add(id)
      }
      for (const tag of Object.keys(plugin.tags ?? {}))
        if (!addsNew(tags, tag)) throw `there already is a tag ${quote(`!${tag}`)}`
      if (!game.generation && (plugin.expand ?? plugin.derive ?? plugin.tags))
        throw 'this game has no generators and no tags'
      addKinds(kinds, plugin)
      if (plugin.schema) result.schemas.push(schemaOf(game, plugin))
      result.refs.push(ref)
    } catch (error) {
      const where = error instanceof SyntaxError ? await syntaxErrorIn(files) : ''
      file.complain(ref.place, `The plugin ${quote(ref.name)} cannot be loaded: ${describeFailure(error)}${where}.`)
    }
  }
  return result
}

/** Where both have a map, it has the keys of both. Otherwise `over` wins. */
export function merged(under: unknown, over: unknown): unknown {
  const isMap = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
  if (!isMap(under) || !isMap(over)) return over ?? under
  return Object.fromEntries(Object.keys({...under, ...over}).map((key) => [key, merged(under[key], over[key])]))
}
