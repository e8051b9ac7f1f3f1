import {
  isBlank,
  quote,
  type Complain,
  type Place,
  type YamlNode,
  type YamlPair,
  type YamlScalar,
} from '@modwright/source/internal'
import {fluxDialect} from '../flux/dialect.ts'
import type {BoundScalar, DraftEntry} from '../formula/formula.ts'
import {Entry, Section, type IniEntry, type IniSection} from '../tree.ts'

function readEntry({key}: YamlPair, node: YamlNode, isItem: boolean, complain: Complain): IniEntry {
  const items = node.kind === 'list' ? node.items : isBlank(node) ? [] : [node]
  const entry: DraftEntry & {places?: Place[]} = new Entry(key.text, [], (isItem ? node : key).place)
  entry.places = []
  if (isItem || node.kind === 'list') entry.list = isItem ? 'item' : 'flow'
  if (node.kind === 'list' && node.tag !== undefined)
    complain(node.place, 'A tag goes before one value, not before a list.')
  for (const item of items) {
    if (item.kind !== 'scalar') {
      const fix =
        item.kind === 'map' ? 'Check the indentation, and put a text that has `: ` in it between quotes.' : undefined
      complain(item.place, `A value of ${quote(key.text)} must be a word or a number.`, fix)
      continue
    }
    const index = entry.values.push(item.text) - 1
    entry.places.push(item.place)
    const {formula, cells} = item as BoundScalar
    if (formula) (entry.formulas ??= [])[index] = formula
    if (cells) entry.row = cells
    if (item.tag === '!int' || item.tag === '!float')
      (entry.types ??= [])[index] = item.tag === '!int' ? 'int' : 'float'
    else if (item.tag !== undefined && item.tag !== '!str') (entry.tags ??= [])[index] = item.tag
    else if (item.quoted || item.tag) (entry.verbatim ??= [])[index] = true
  }
  // Text cannot tell one empty value from none, so neither does YAML.
  if (entry.values.length === 1 && entry.values[0] === '' && !entry.tags) entry.values = []
  return entry
}

/** A flow list is one entry with several values. A block list, or a list of lists, is one key repeated. */
function readPair(pair: YamlPair, complain: Complain): IniEntry[] {
  const {value} = pair
  const repeats = value.kind === 'list' && (!value.flow || value.items.some((item) => item.kind === 'list'))
  if (!repeats) return [readEntry(pair, value, false, complain)]
  return value.items.map((item) => readEntry(pair, item, true, complain))
}

/** `!line` gives a line of a Flux file just as it is, where a key and a value cannot. */
function readLine({text, place}: YamlScalar, complain: Complain): IniEntry {
  if (!/^[^\s;[][^\0\r\n]*$/.test(text)) complain(place, 'A `!line` is one line, and no header or comment.')
  const {key, values, verbatim} = fluxDialect.readEntry(text)
  return Object.assign(new Entry(key, values, place, `${text}\r\n`), {verbatim, places: []})
}

/** A body is a map, or a list of maps where the order of repeated keys matters. */
export function readEntries(body: YamlNode, complain: Complain): IniEntry[] {
  const entries: IniEntry[] = []
  for (const map of body.kind === 'list' ? body.items : [body]) {
    if (map.kind === 'map')
      for (const pair of map.pairs) for (const entry of readPair(pair, complain)) entries.push(entry)
    else if (map.kind === 'scalar' && map.tag === 'line') entries.push(readLine(map, complain))
    else if (!isBlank(map))
      complain(map.place, 'Lines of the form `key: value` are needed here.', 'A colon needs a space after it.')
  }
  return entries
}

export function readSection(item: YamlNode, complain: Complain): IniSection[] {
  const [header, stray] = item.kind === 'map' ? item.pairs : []
  if (!header) {
    complain(item.place, 'A section is a name with its keys below it.', 'Write `- Name:`, with a colon.')
    return []
  }
  if (stray) {
    const fix = `Indent it further to make it a key of ${quote(header.key.text)}, or put \`- \` before it to start a section.`
    complain(stray.key.place, `${quote(stray.key.text)} stands beside a section's name.`, fix)
  }
  const section = new Section(header.key.text, header.key.place)
  section.children = readEntries(header.value, complain)
  return [section]
}

export function readSections(node: YamlNode, complain: Complain): IniSection[] {
  if (isBlank(node)) return []
  return (node.kind === 'list' ? node.items : [node]).flatMap((item) => readSection(item, complain))
}
