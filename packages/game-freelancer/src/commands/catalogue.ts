import {readFileSync} from 'node:fs'
import {Fault} from '@modwright/core'
import {patchOf, type Lock, type World} from '@modwright/core/internal'
import {modelOf, siteOf, type Texts} from '@modwright/freelancer-model/internal'
import {dllParse, flieParse, flieStringify, frcParse, textYamlStringify, type TextRoot} from '@modwright/plugin-dll'
import {fromRdl, idsPerDll, isText, toHtml, toPlainText, type Table} from '@modwright/plugin-dll/internal'
import {hasErrors} from '@modwright/source/internal'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {Amender} from '../link/amendments.ts'
import {placeTexts} from '../link/place-texts.ts'

export interface Entry {
  id: number
  table: Table
  value: string
}

/** By table and id. */
export type Entries = Map<string, Entry>

const labelOf = ({table, id}: Pick<Entry, 'table' | 'id'>): string => `${table} ${id}`

function sorted(entries: Entry[]): Entries {
  return new Map(
    entries
      .sort((left, right) => left.id - right.id || right.table.length - left.table.length)
      .map((entry) => [labelOf(entry), entry]),
  )
}

/** The texts of a DLL, a `.frc` or an `infocards.txt`. With a slot, ids count from its start. */
function readEntries(name: string, codePage: number, slot?: number): Entry[] {
  const file = new VFile({value: readFileSync(name), data: {codePage, isCompact: true}})
  const root = unified()
    .use(/\.dll$/i.test(name) ? dllParse : /\.frc$/i.test(name) ? frcParse : flieParse)
    .parse(file) as TextRoot
  if (hasErrors(file)) throw new Fault(`${name}:${file.messages[0]?.line}: ${file.messages[0]?.reason}`)
  return root.children.filter(isText).map(({id = 0, type, value}) => ({
    id: slot === undefined ? id : slot * idsPerDll + (id % idsPerDll),
    table: type as Table,
    value,
  }))
}

/** Every text of a game as a mod leaves it. */
export class Catalogue {
  readonly entries: Entries
  /** Those that the base has by itself. */
  readonly before: Entries
  private readonly texts: Texts

  constructor(
    private readonly world: World,
    lock: Lock,
  ) {
    const placed = placeTexts(modelOf(world), lock, new Amender(), () => undefined)
    this.texts = placed.texts
    const inDlls = (own: boolean): Entry[] =>
      (this.texts.slots ?? []).flatMap(({path}, slot) => {
        const unit = (own ? world : (world.before ?? world)).view.get(path)
        const source = (own && unit && patchOf(unit)) || unit?.source
        return source && (own || !source.own) ? readEntries(source.file, world.settings.codePage, slot) : []
      })
    const own = Object.values(placed.own).flatMap((texts) =>
      [...texts].map(([id, {table, value}]) => ({id, table, value})),
    )
    this.entries = sorted([...inDlls(true), ...own])
    this.before = sorted(inDlls(false))
  }

  /** The texts of an `infocards.txt` or a `.frc`. */
  ofFile(name: string): Entries {
    if (/\.dll$/i.test(name))
      throw new Fault('A DLL does not hold whole ids. Convert it first, or name the install that it is in.')
    return sorted(readEntries(name, this.world.settings.codePage))
  }

  /** The texts with this id, or with all of these words in what they show. */
  search(words: string[]): (Entry & {text: string; html: string | undefined; users: string[]})[] {
    const wanted = words.flatMap((word) => word.toLowerCase().split(/\s+/))
    const found = [...this.entries.values()].filter((entry) => {
      if (wanted.length === 1 && String(entry.id) === wanted[0]) return true
      const text = rendered(entry).toLowerCase()
      return wanted.every((word) => text.includes(word))
    })
    const users = this.usersOf(new Set(found.map(({id}) => id)))
    return found.map((entry) => ({
      ...entry,
      text: rendered(entry),
      html: entry.table === 'infocard' ? toHtml(fromRdl(entry.value).root) : undefined,
      users: users
        .filter(({id, table}) => id === entry.id && (table === entry.table || table === 'either'))
        .map(({place}) => place),
    }))
  }

  private usersOf(ids: Set<number>): {id: number; table: string; place: string}[] {
    return [...this.world.files.values()]
      .filter(({format}) => !format.isLeaf)
      .flatMap((file) =>
        Object.entries(file.references('text', true)).flatMap(([key, {names, places}]) => {
          const site = siteOf(key)
          if (site.to !== 'text') return []
          return names.flatMap((name, index) => {
            const id = this.texts.idOf(name) ?? -1
            return ids.has(id) ? {id, table: site.table, place: file.describe(places[index] ?? 0)} : []
          })
        }),
      )
  }
}

export function rendered({table, value}: Entry): string {
  return table === 'infocard' ? toPlainText(fromRdl(value).root) : value
}

export function exported(entries: Entries, form: 'flie' | 'yaml'): string {
  const children = [...entries.values()].map(({id, table, value}) => ({type: table, id, value}))
  return String(
    unified()
      .use(form === 'flie' ? flieStringify : textYamlStringify)
      .stringify({type: 'root', children} as TextRoot),
  )
}

export interface Comparison {
  unchanged: number
  changed: {before: Entry; after: Entry}[]
  added: Entry[]
}

/** An infocard that differs only in what a line of infocards.txt cannot hold is unchanged. */
export function compare(before: Entries, after: Entries): Comparison {
  const comparison: Comparison = {unchanged: 0, changed: [], added: []}
  const asLine = (entry: Entry): string => exported(new Map([['', entry]]), 'flie')
  for (const [label, entry] of after) {
    const old = before.get(label)
    if (!old) comparison.added.push(entry)
    else if (old.value === entry.value || asLine(old) === asLine(entry)) comparison.unchanged++
    else comparison.changed.push({before: old, after: entry})
  }
  return comparison
}
