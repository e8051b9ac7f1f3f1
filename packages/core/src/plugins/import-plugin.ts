import nodeModule from 'node:module'
import {fatality, once, quote, remember} from '@modwright/source/internal'
import type {PluginRef} from '../game/settings.ts'
import type {PluginParts} from './api.ts'

export interface LoadedPlugin extends PluginParts {
  name: string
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
}

function assertParts(parts: unknown): asserts parts is PluginParts {
  if (typeof parts !== 'object' || parts === null) throw 'its function must give an object'
  for (const [part, items] of Object.entries(parts)) {
    if (part === 'schema' || items === undefined) continue
    if (!Object.hasOwn(needs, part)) throw `${quote(part)} is none of formats, transformers, schema and rules`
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

/** Throws whatever the plugin does. */
export async function importPlugin(
  {name, url, version, options}: PluginRef,
  files: string[] = [],
): Promise<LoadedPlugin> {
  if (remember(versions, url, () => version) !== version) prepareReload(files)
  const {default: make} = (await import(`${url}?modwright=${version}`)) as {default?: unknown}
  if (typeof make !== 'function') throw 'its default export must be a function'
  const parts: unknown = await make(structuredClone(options))
  assertParts(parts)
  return {...parts, name}
}
