import nodeModule from 'node:module'
import {fatality, once, quote, remember} from '@modwright/source/internal'
import {unified, type PluggableList, type Plugin, type Preset} from 'unified'
import {matcherOf, type Matcher} from '../disk/globs.ts'
import type {PluginRef} from '../game/settings.ts'
import type {PluginParts} from './api.ts'
import {importModule} from './import-module.ts'

export interface LoadedPlugin extends PluginParts {
  name: string
  /** Absent for a plugin that is made of parts. */
  unified?: UnifiedPlugin
}

export interface UnifiedPlugin {
  use: PluggableList
  takesFile: Matcher
  takesCard: Matcher
}

/** Hands a module's version on to the files that it imports by a relative path. */
const versionHook = `export async function resolve(specifier, context, next) {
  const found = await next(specifier, context)
  const version = /\\?modwright=[\\w-]+$/.exec(context.parentURL ?? '')
  return version && specifier.startsWith('.') ? {...found, url: found.url + version[0]} : found
}`

const versions = new Map<string, string>()
const registerHook = once(() => nodeModule.register?.(`data:text/javascript,${encodeURIComponent(versionHook)}`))

/** Node never forgets a module, so an edited one is imported under a new address. Only `watch` comes here. */
function prepareReload(files: string[]): void {
  registerHook()
  const {cache} = nodeModule.createRequire(import.meta.url)
  for (const file of files) Reflect.deleteProperty(cache, file)
}

/** What went wrong in a plugin's code, and on which of its lines. */
export function describeFailure(error: unknown): string {
  const frames = error instanceof Error ? (error.stack ?? '').split('\n').filter((line) => /^\s+at /.test(line)) : []
  const ours = new URL('.', import.meta.url).href
  const frame = frames.find((line) => /:\d+:\d+\)?$/.test(line) && !line.includes(ours) && !line.includes('node:'))
  const [, file, line] = /([^\\/?]+)(?:\?[^:]*)?:(\d+):\d+\)?$/.exec(frame ?? '') ?? []
  return `${error instanceof Error ? error.message : String(error)}${file ? ` (${file}:${line})` : ''}`
}

const needs = {
  formats: {from: 'string', to: 'string', parse: 'function'},
  transformers: {files: 'RegExp', transform: 'function'},
  rules: {id: 'string', severity: 'string', summary: 'string', effect: 'string', files: 'RegExp', collect: 'function'},
  expand: {run: 'function'},
  derive: {run: 'function'},
}

function assertParts(parts: unknown): asserts parts is PluginParts {
  if (typeof parts !== 'object' || parts === null) throw 'its function must give a transformer, or an object of parts'
  for (const [part, items] of Object.entries(parts)) {
    if (part === 'schema' || items === undefined) continue
    if (part === 'tags') {
      if (Object.values(items ?? [0]).every((each) => typeof each === 'function')) continue
      throw 'each of its tags must be a function'
    }
    if (!Object.hasOwn(needs, part))
      throw `${quote(part)} is none of formats, transformers, schema, rules, tags, expand and derive`
    if (!Array.isArray(items)) throw `${quote(part)} must be a list`
    for (const [key, type] of Object.entries(needs[part as keyof typeof needs])) {
      const fits = (item?: Record<string, unknown>): boolean =>
        type === 'RegExp' ? item?.[key] instanceof RegExp : typeof item?.[key] === type && item?.[key] !== ''
      if (!items.every(fits)) throw `each of its ${part} needs ${quote(key)}, a ${type}`
    }
  }
  for (const {id, severity} of (parts as PluginParts).rules ?? []) {
    if (!/^[a-z0-9-]+$/.test(id)) throw `the id ${quote(id)} must be of small letters, digits and dashes`
    if (!Object.hasOwn(fatality, severity)) throw `the severity of ${quote(id)} must be error, warning or note`
  }
}

/** Cards are Markdown, and a plugin for other trees must not be given one by a wide pattern. */
async function asUnified(made: Plugin<unknown[]> | Preset, {name, options, globs}: PluginRef): Promise<UnifiedPlugin> {
  const use: PluggableList = [
    typeof made === 'function' && options !== undefined ? [made, structuredClone(options)] : made,
  ]
  unified().use(use).freeze()
  const picks = globs?.length ? await matcherOf(globs) : () => true
  const isRemark = /^(@[^/]+\/)?remark-/.test(name)
  const takesCards = isRemark || globs?.some((glob) => /^[^!].*\.md$/i.test(glob))
  return {use, takesFile: isRemark ? () => false : picks, takesCard: takesCards ? picks : () => false}
}

/** Throws whatever the plugin does. What its function gives tells its kind: parts, or else it is a unified plugin. */
export async function importPlugin(ref: PluginRef, files: string[] = []): Promise<LoadedPlugin> {
  const {name, url, version, options, globs} = ref
  if (remember(versions, url, () => version) !== version) prepareReload(files)
  const {default: make} = await importModule(`${url}?modwright=${version}`)
  if (make instanceof Object && 'plugins' in make) return {name, unified: await asUnified(make as Preset, ref)}
  if (typeof make !== 'function') throw 'its default export must be a function'
  const trial = unified()
  const made: unknown = make.call(trial, structuredClone(options ?? {}))
  const hasSetUp = trial.attachers.length > 0 || Object.keys(trial.data()).length > 0
  if (typeof made === 'function' || (made === undefined && hasSetUp))
    return {name, unified: await asUnified(make as Plugin<unknown[]>, ref)}
  if (trial.parser ?? trial.compiler) throw 'it is a parser or a compiler, and only a transformer can be used'
  const parts: unknown = await made
  assertParts(parts)
  if (globs) throw '`files` is for a unified plugin, and the parts of this one have their own'
  return {...parts, name}
}
