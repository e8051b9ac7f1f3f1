import type {FactSheet} from '@modwright/core/internal'
import type {IniEntry} from '@modwright/plugin-ini'
import {placeOfValue} from '@modwright/plugin-ini/internal'
import type {Place} from '@modwright/source/internal'
import {gamePath, startOf} from '../engine/game-path.ts'
import type {KeptEntry} from '../link/file-data.ts'
import {valueAt} from '../schema/schema.ts'
import {siteKey, siteOf} from '../schema/site.ts'
import type {Value} from '../schema/values.ts'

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
    const place = placeOfValue(entry, index)
    const isText = !!entry.tags?.[index]
    // A value of the wrong type has a message of its own.
    if (spec.type === 'int' ? !isText && !wholeNumber.test(value) : isText) continue
    if (spec.defines) for (const set of spec.defines) facts.define(set, value, place)
    if (spec.reaches)
      facts.reaches.push({path: gamePath(startOf(spec.reaches.from, path), value), kind: spec.reaches.kind, place})
    if (spec.site && !definitionsOnly && !spec.unless?.includes(value.toLowerCase()))
      facts.refer(
        siteOf(spec.site).to,
        isIdle ? siteKey({...siteOf(spec.site), ifMissing: 'unreached'}) : spec.site,
        value,
        place,
      )
  }
}

export function keep(entry: IniEntry, key: string): KeptEntry {
  const {place = 0, values} = entry
  const kept = new Array<string | Place>(2 + 2 * values.length)
  kept[0] = key
  kept[1] = place
  for (let index = 0; index < values.length; index++) {
    kept[2 + 2 * index] = values[index] as string
    kept[3 + 2 * index] = placeOfValue(entry, index) - place
  }
  return kept as KeptEntry
}
