import type {FactSheet} from '@modwright/core/internal'
import {gamePath, siteKey, siteOf, startOf, valueAt, type Value} from '@modwright/freelancer-model/internal'
import type {IniEntry} from '@modwright/plugin-ini'
import {placeOfValue} from '@modwright/plugin-ini/internal'
import type {Place} from '@modwright/source/internal'

const wholeNumber = /^[-+]?\d+$/

/** Notes what an entry defines, what it names, and which files it leads to. */
export function noteNames(
  entry: IniEntry,
  specs: Value[],
  path: string,
  facts: FactSheet,
  definitionsOnly: boolean,
  isIdle = false,
): void {
  for (let index = 0; index < entry.values.length; index++) {
    const spec = valueAt(specs, index)
    const value = entry.values[index]
    if (!value || !spec || !(spec.site ?? spec.defines ?? spec.reaches)) continue
    const isText = !!entry.tags?.[index]
    // A value of the wrong type has a message of its own.
    if (spec.type === 'int' ? !isText && !wholeNumber.test(value) : isText) continue
    noteName(value, placeOfValue(entry, index), spec, path, facts, definitionsOnly, isIdle)
  }
}

/** The same for one value, which is of its type. */
export function noteName(
  value: string,
  place: Place,
  {defines, reaches, site, unless}: Value,
  path: string,
  facts: FactSheet,
  definitionsOnly: boolean,
  isIdle: boolean,
): void {
  if (defines) for (let index = 0; index < defines.length; index++) facts.define(defines[index] as string, value, place)
  if (reaches) facts.reaches.push({path: gamePath(startOf(reaches.from, path), value), kind: reaches.kind, place})
  if (site && !definitionsOnly && !unless?.includes(value.toLowerCase()))
    facts.refer(siteOf(site).to, isIdle ? siteKey({...siteOf(site), ifMissing: 'unreached'}) : site, value, place)
}
