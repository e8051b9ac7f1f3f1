import type {Table} from '@modwright/plugin-dll/internal'
import {words} from '../engine/words.ts'
import type {ContentName} from './contents.ts'
import type {Scope, SetName} from './sets.ts'
import {siteKey, type IfMissing} from './site.ts'

/** What one value of an entry is. */
export interface Value {
  type: 'int' | 'float' | 'flag' | 'word' | 'any'
  /** It and the values after it may be left out. */
  optional?: boolean
  /** Any number of further values are like it. */
  many?: boolean
  defines?: SetName[]
  /** What it must name; see `siteKey`. */
  site?: string
  /** Words that it may be in place of a name. */
  unless?: string[]
  /** The file that it names is loaded as this kind. */
  reaches?: {kind: string; from: string}
  choices?: string[]
}

export const int: Value = {type: 'int'}
export const float: Value = {type: 'float'}
export const flag: Value = {type: 'flag', optional: true}
export const word: Value = {type: 'word'}
export const anything: Value = {type: 'any', optional: true, many: true}

export const optional = (value: Value): Value => ({...value, optional: true})
export const many = (value: Value): Value => ({...value, many: true})
export const floats = (count: number): Value[] => Array.from({length: count}, () => float)

export const pair = floats(2)
export const vector = floats(3)
export const color = [...vector, optional(float)]

export function oneOf(choices: string): Value {
  return {type: 'word', choices: words(choices)}
}

export function defines(...sets: SetName[]): Value {
  return {type: 'word', defines: sets}
}

export function refers(
  sets: SetName | SetName[],
  ifMissing: IfMissing,
  more: {unless?: string; scope?: Scope} = {},
): Value {
  const site = siteKey({to: 'name', sets: [sets].flat(), ifMissing, scope: more.scope})
  return {type: 'word', site, unless: more.unless === undefined ? undefined : words(more.unless)}
}

export function text(table: Table | 'either', ifMissing: IfMissing): Value {
  return {type: 'int', site: siteKey({to: 'text', table, ifMissing})}
}

export const nameId = text('name', 'broken')
export const infocardId = text('infocard', 'harmless')

/** A path that counts from `DATA/`, unless it says otherwise. With a `kind`, the file is read and checked too. */
export function file(
  holds: ContentName,
  ifMissing: IfMissing,
  {kind, from = 'DATA'}: {kind?: string; from?: string} = {},
): Value {
  return {
    type: 'word',
    site: siteKey({to: 'file', from, holds, ifMissing}),
    reaches: kind === undefined ? undefined : {kind, from},
  }
}

export const loads = (kind: string): Value => file('ini', 'crash', {kind})
/** The game shows a name, too, where it wants the description of an object or a commodity. */
export const descriptionId = text('either', 'harmless')
export const library = file('library', 'broken', {kind: 'model'})
export const model = file('model', 'crash', {kind: 'model'})
export const scene = file('scene', 'crash', {kind: 'scene'})
/** A file that is only looked for, and not read. */
export const asset = (holds: ContentName): Value => file(holds, 'broken')
export const sound = refers('sound', 'harmless', {unless: 'null none'})
export const effect = refers('effect', 'harmless')
export const faction = refers('faction', 'crash')

/** A head, a body and a helmet, as a face on the radio has. The head may be empty. */
export const spaceCostume = [
  refers('head', 'broken', {unless: 'no_head'}),
  refers('body', 'broken'),
  optional(many(refers('accessory', 'harmless'))),
]
