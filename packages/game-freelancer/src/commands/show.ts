import {type ScannedFile} from '@modwright/core/internal'
import {posix} from 'node:path'
import {isGenerated, type GameFiles, type World} from '@modwright/core/internal'
import {
  allSectionsIn,
  belongingIn,
  modelOf,
  nicknameHash,
  schemaFor,
  siteOf,
  usersOf,
  words,
  type KindSchema,
  type Registry,
} from '@modwright/freelancer-model/internal'
import {fromRdl, toMarkdown} from '@modwright/plugin-dll/internal'
import {Entry, Section, toYaml, type IniEntry, type IniSection} from '@modwright/plugin-ini/internal'
import {didYouMean, Fault, quote, sameName} from '@modwright/source/internal'
import {describedAt} from '../assets/look.ts'

/** A section that a name, a hash or an id stands for. */
export interface Shown {
  file: string
  nickname: string
  /** With its group, and its texts in the place of their ids. */
  yaml: string
  usedAt: string[]
}

const isNickname = ({key}: IniEntry): boolean => sameName(key, 'nickname')

const iniFilesOf = (world: World): ScannedFile[] =>
  [...world.files.values()].filter(({format}) => format.name === 'ini')

/** Each nickname that is defined, in lower case, with the first set that has it. */
export function nicknamesIn(world: World): Map<string, string> {
  const sets = new Map<string, string>()
  for (const file of iniFilesOf(world))
    for (const set of file.sets()) for (const name of file.keys(set)) if (!sets.has(name)) sets.set(name, set)
  return sets
}

/** The lower-case nicknames that a word stands for: itself, those with this hash, or those that show this text. */
function namesMeantBy(world: World, word: string): Set<string> {
  const all = new Set(nicknamesIn(world).keys())
  if (all.has(word.toLowerCase())) return new Set([word.toLowerCase()])
  if (!/^(-?\d+|0x[\da-f]+)$/i.test(word))
    throw new Fault(
      `Nothing is named ${quote(word)}. ${didYouMean(word, all) ?? '`mod query` lists names, and `mod text search` finds texts.'}`,
    )
  const number = Number(word) >>> 0
  const names = new Set([...all].filter((name) => nicknameHash(name, world.settings.codePage) === number))
  for (const file of names.size === 0 ? iniFilesOf(world) : [])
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
function withTexts({name, children}: IniSection, kind: KindSchema, {strings}: Registry, cardTag = 'rdl'): IniSection {
  const section = new Section(name, 0)
  section.children = children.map(({key, values, verbatim}) => {
    const spec = kind.sections.get(name.toLowerCase())?.keys.get(key.toLowerCase())?.values[0]?.site
    const site = spec && values.length === 1 ? siteOf(spec) : undefined
    const ids = values.map((value) => strings.resolve(value))
    const either = strings.get('name', Number(ids[0])) === undefined ? 'infocard' : 'name'
    const table = site?.to === 'text' ? (site.table === 'either' ? either : site.table) : undefined
    const stored = table && strings.get(table, Number(ids[0]))
    const text = stored && table !== 'name' && cardTag === 'card' ? toMarkdown(fromRdl(stored).root) : stored
    if (!text?.trim()) return Object.assign(new Entry(key, ids, 0), {verbatim})
    return Object.assign(new Entry(key, [text], 0, `${key} = 0 ; ${ids[0]}`), {
      tags: [table === 'name' ? 'name' : cardTag],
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

/** The declaration that has this nickname, or that has made a section of it. */
function declarationNamed(world: World, word: string): string | undefined {
  const generated = [...world.files.values()].filter(({unit}) => unit.layers.some(isGenerated))
  const labels = generated.flatMap(({unit}) =>
    unit.layers.filter(isGenerated).flatMap(({changes}) => changes.flatMap(({spots}) => spots[0]?.thing ?? [])),
  )
  const made = (): (string | undefined)[] =>
    generated.flatMap((file) =>
      file.sets().flatMap((set) => world.find(set, word).map((each) => each.file.originAt(each.place)?.thing)),
    )
  return labels.find((label) => sameName(label.replace(/^\w+ /, ''), word)) ?? made().find(Boolean)
}

/** All that a declaration has become, by file. Of a section that it only adds to, that is the first line and its own. */
function madeBy(registry: Registry, world: World, label: string, nickname: string): Shown[] {
  return [...world.files.values()].flatMap((file): Shown | [] => {
    if (!file.unit.layers.some(isGenerated) || file.format.name !== 'ini') return []
    const isOwn = ({place = 0}: {place?: number}): boolean => file.originAt(place)?.thing === label
    const kind = schemaFor(world.settings.options).of(file.kinds)
    const sections = allSectionsIn(file).flatMap(({node}) => {
      if (!isOwn(node) && !node.children.some(isOwn)) return []
      const children = isOwn(node) ? node.children : node.children.filter((entry, index) => index === 0 || isOwn(entry))
      return withTexts({...node, name: node.name, children}, kind, registry, 'card')
    })
    return sections.length > 0
      ? {file: file.unit.path, nickname, yaml: toYaml({type: 'root', children: sections}), usedAt: []}
      : []
  })
}

/** The models or libraries whose paths end in this. */
async function showAssets(files: GameFiles, word: string): Promise<Shown[]> {
  const ending = `/${word
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '')
    .toLowerCase()}`
  const units = [...files.view.units.values()]
  const found = units.filter(({key}) => `/${key}`.endsWith(ending))
  if (found.length === 0)
    throw new Fault(
      `The game has no file ${quote(word)}. ${
        didYouMean(
          posix.basename(ending),
          units.map(({key}) => posix.basename(key)),
        ) ?? ''
      }`.trim(),
    )
  const shown: Shown[] = []
  for (const {path} of found.slice(0, 20)) {
    const children = await describedAt(files, path)
    if (!children) throw new Fault(`${path} is damaged.`)
    shown.push({
      file: path,
      nickname: posix.basename(path).toLowerCase(),
      yaml: toYaml({type: 'root', children}),
      usedAt: [],
    })
  }
  return shown
}

export async function show(registry: Registry, word: string): Promise<Shown[]> {
  if (/\.(3db|cmp|mat|txm|utf)$/i.test(word.trim())) return showAssets(registry.model.game, word.trim())
  const world = await registry.world()
  const label = declarationNamed(world, word.trim())
  if (label !== undefined) return madeBy(registry, world, label, word.trim().toLowerCase())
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
