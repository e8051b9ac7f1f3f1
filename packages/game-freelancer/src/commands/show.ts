import type {World} from '@modwright/core/internal'
import {
  belongingIn,
  modelOf,
  nicknameHash,
  Registry,
  schemaFor,
  siteOf,
  usersOf,
  words,
  type KindSchema,
} from '@modwright/freelancer-model/internal'
import {Entry, Section, toYaml, type IniEntry, type IniSection} from '@modwright/plugin-ini/internal'
import {didYouMean, Fault, quote, sameName} from '@modwright/source/internal'

/** A section that a name, a hash or an id stands for. */
export interface Shown {
  file: string
  nickname: string
  /** With its group, and its texts in the place of their ids. */
  yaml: string
  usedAt: string[]
}

const isNickname = ({key}: IniEntry): boolean => sameName(key, 'nickname')

/** The lower-case nicknames that a word stands for: itself, those with this hash, or those that show this text. */
function namesMeantBy(world: World, word: string): Set<string> {
  const files = [...world.files.values()].filter(({format}) => format.name === 'ini')
  const all = new Set(files.flatMap((file) => file.sets().flatMap((set) => [...file.keys(set)])))
  if (all.has(word.toLowerCase())) return new Set([word.toLowerCase()])
  if (!/^(-?\d+|0x[\da-f]+)$/i.test(word))
    throw new Fault(
      `Nothing is named ${quote(word)}. ${didYouMean(word, all) ?? '`mod query` lists names, and `mod text search` finds texts.'}`,
    )
  const number = Number(word) >>> 0
  const names = new Set([...all].filter((name) => nicknameHash(name, world.settings.codePage) === number))
  for (const file of names.size === 0 ? files : [])
    for (const {names: ids, places} of Object.values(file.references('text', true)))
      for (const [index, id] of ids.entries()) if (Number(id) === number) names.add(file.nameAbove(places[index] ?? 0))
  names.delete('')
  if (names.size === 0) throw new Fault(`No nickname has the hash ${word}, and none has a text with that id.`)
  return names
}

function usesOf(world: World, name: string, sets: string[]): string[] {
  const uses = usersOf(modelOf(world), 'name', true).flatMap((file) =>
    Object.entries(file.references('name', true)).flatMap(([key, {names, places}]) => {
      const site = siteOf(key)
      if (site.to !== 'name' || !site.sets.some((set) => sets.includes(set))) return []
      return names.flatMap((each, index) => (sameName(each, name) ? file.describe(places[index] ?? 0) : []))
    }),
  )
  return [...new Set(uses)]
}

/** A text that is a key's only value becomes a tag. Any other id stays: ranges and rumours need their numbers. */
function withTexts({name, children}: IniSection, kind: KindSchema, {strings}: Registry): IniSection {
  const section = new Section(name, 0)
  section.children = children.map(({key, values, verbatim}) => {
    const spec = kind.sections.get(name.toLowerCase())?.keys.get(key.toLowerCase())?.values[0]?.site
    const site = spec && values.length === 1 ? siteOf(spec) : undefined
    const table = site?.to === 'text' ? (site.table === 'either' ? 'name' : site.table) : undefined
    const text = table && strings.get(table, Number(values[0]))
    if (!text?.trim()) return Object.assign(new Entry(key, values, 0), {verbatim})
    return Object.assign(new Entry(key, [text], 0, `${key} = 0 ; ${values[0]}`), {
      tags: [table === 'name' ? 'name' : 'rdl'],
    })
  })
  return section
}

function groupAt(sections: IniSection[], start: number, kind: KindSchema): IniSection[] {
  const belongs = belongingIn(kind)
  const end = sections.findIndex(({name}, index) => index > start && !belongs(sections[start]?.name ?? '', name))
  return sections.slice(start, end < 0 ? undefined : end)
}

/** A section with one of these keys belongs to the thing that it names, though it stands in another file. */
const owners: Record<string, string> = {
  goods: 'equipment ship',
  mbases: 'nickname',
  markets: 'base',
  faction_prop: 'affiliation',
  empathy: 'group',
}

export async function show(registry: Registry, word: string): Promise<Shown[]> {
  const world = await registry.world()
  return [...namesMeantBy(world, word.trim())].slice(0, 20).flatMap((nickname) =>
    [...world.files.values()].flatMap((file) => {
      const sets = file.format.name === 'ini' ? file.sets().filter((set) => file.keys(set).has(nickname)) : []
      const keys = words(file.kinds.map((each) => owners[each] ?? '').join(' '))
      if (sets.length === 0 && keys.length === 0) return []
      const kind = schemaFor(world.settings.options).of(file.kinds)
      const sections = registry.sectionsIn(file.unit.path, file.kinds[0] ?? '').map(({node}) => node)
      return sections.flatMap(({children}, index): Shown[] => {
        const naming = children.filter(({values}) => sameName(values[0] ?? '', nickname))
        const defines = sets.length > 0 && naming.some((entry) => isNickname(entry) || entry === children[0])
        if (!defines && !naming.some(({key}) => keys.includes(key.toLowerCase()))) return []
        const group = groupAt(sections, index, kind).map((section) => withTexts(section, kind, registry))
        const yaml = toYaml({type: 'root', children: group})
        return [{file: file.unit.path, nickname, yaml, usedAt: defines ? usesOf(world, nickname, sets) : []}]
      })
    }),
  )
}
