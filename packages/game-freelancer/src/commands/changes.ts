import {inBase, partsOf, type Entity, type SourceLine} from '@modwright/freelancer-model/internal'
import {
  haveSameBytes,
  isGenerated,
  sourcesOf,
  type ScannedFile,
  type Settings,
  type Unit,
} from '@modwright/core/internal'
import {
  belongingIn,
  dataIn,
  schemaFor,
  startupFile,
  type KindSchema,
  type Registry,
} from '@modwright/freelancer-model/internal'
import type {IniEntry, IniSection} from '@modwright/plugin-ini/internal'
import {compareText, isNumeric, once, pushTo, remember, sameName, written, type Place} from '@modwright/source/internal'
import {describedAt} from '../assets/look.ts'
import {withDlls} from '../formats/ini-amendment.ts'
import {isIniPath} from '../formats/ini-source.ts'

export interface KeyChange {
  key: string
  /** The lines of that key which have gone, and those which have come, each as its values. */
  before: string[]
  after: string[]
  /** Who has made it. Only a project that requires others has this, here and below. */
  mods?: string[] | undefined
  /** Where it is written. Only the changes of one entity have this. */
  source?: SourceLine | undefined
}

export interface SectionChange {
  /** As in `[Good] commodity_gold`. */
  section: string
  change: 'added' | 'changed' | 'removed'
  keys: KeyChange[]
  mods?: string[] | undefined
}

export interface FileChange {
  file: string
  change: 'added' | 'changed'
  /** None for a file that is no INI, model or library. */
  sections: SectionChange[]
  mods?: string[] | undefined
}

/** A section is known by its name, its first value and its head; those that are still alike, by their order. */
function labelled(sections: IniSection[], kind: KindSchema): Map<string, [label: string, IniSection]> {
  const belongs = belongingIn(kind)
  const byKey = new Map<string, [string, IniSection]>()
  const counts = new Map<string, number>()
  let head: [name: string, label: string] = ['', '']
  for (const section of sections) {
    const {name, children} = section
    const leader = kind.sections.get(name.toLowerCase())?.required.find(({leads}) => leads)?.name ?? 'nickname'
    const lead =
      children.find(({key}) => sameName(key, leader)) ??
      children.find(({key}) => /^(obj|name|path|faction)$/i.test(key))
    const own = `[${name}]${lead?.values[0] ? ` ${lead.values[0]}` : ''}`
    if (!belongs(head[0], name)) head = [name, own]
    const label = head[1] === own ? own : `${head[1]} > ${own}`
    const count = (counts.get(label.toLowerCase()) ?? 0) + 1
    counts.set(label.toLowerCase(), count)
    byKey.set(`${label.toLowerCase()} ${count}`, [count > 1 ? `${label} (${count})` : label, section])
  }
  return byKey
}

/** `1.0` and `1` are the same to the game. */
const meaningOf = ({values}: IniEntry): string =>
  values.map((value) => (isNumeric(value) ? written(Number(value)) : value.toLowerCase())).join()

/** The entries that the other list lacks, counting those that repeat. */
function without(entries: IniEntry[], others: IniEntry[]): IniEntry[] {
  const spare = new Map<string, IniEntry[]>()
  for (const entry of others) pushTo(spare, meaningOf(entry), entry)
  return entries.filter((entry) => !spare.get(meaningOf(entry))?.pop())
}

/** Who has taken out some lines of the base and written some others, and where. */
type Authors = (gone: IniEntry[], come: {place?: Place}[]) => Pick<KeyChange, 'mods' | 'source'>

function authorsIn(file: ScannedFile | undefined, {mods, name}: Settings): Authors {
  const causes = once(() => new Map((file && dataIn(file, 'cuts'))?.map(([, cause, was]) => [was, cause])))
  return (gone, come) => {
    const places =
      come.length > 0 ? come.map(({place = 0}) => place) : gone.map(({place = 0}) => causes().get(place) ?? 0)
    return {
      mods: mods &&
        file && [...new Set(places.flatMap((place) => (file.owns(place) ? (file.sourceAt(place).mod ?? name) : [])))],
    }
  }
}

const wordsOf = (entries: IniEntry[]): string[] => entries.map(({values}) => values.join(', '))

function keyChanges(before: IniSection | undefined, after: IniSection | undefined, authors?: Authors): KeyChange[] {
  const byKey = new Map<string, {key: string; lines: [IniEntry[], IniEntry[]]}>()
  for (const [side, section] of [before, after].entries())
    for (const entry of section?.children ?? [])
      remember(byKey, entry.key.toLowerCase(), () => ({
        key: entry.key,
        lines: [[], []] as [IniEntry[], IniEntry[]],
      })).lines[side]?.push(entry)
  return [...byKey.values()]
    .map(({key, lines: [old, now]}) => {
      const [gone, come] = [without(old, now), without(now, old)]
      return {key, before: wordsOf(gone), after: wordsOf(come), ...authors?.(gone, come)}
    })
    .filter((each) => each.before.length + each.after.length > 0)
}

function sectionChanges(
  before: IniSection[],
  after: IniSection[],
  kind: KindSchema,
  authors?: Authors,
): SectionChange[] {
  const [old, now] = [labelled(before, kind), labelled(after, kind)]
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((key): SectionChange[] => {
    const [was, is] = [old.get(key), now.get(key)]
    const keys = keyChanges(was?.[1], is?.[1], authors)
    const change = !was ? 'added' : !is ? 'removed' : 'changed'
    return change === 'changed' && keys.length === 0
      ? []
      : [
          {
            section: (is ?? was)?.[0] ?? '',
            change,
            keys,
            mods: authors?.([], []).mods && [...new Set(keys.flatMap(({mods = []}) => mods))],
          },
        ]
  })
}

/** What the mod changes in the sections of an entity that the base has too. One that comes or goes is only named. */
export function changesOfEntity(entity: Entity, registry: Registry): SectionChange[] {
  const [before, after] = [entity[inBase]()?.[partsOf](), entity[partsOf]()]
  const schema = schemaFor(registry.model.game.settings.options)
  const files = new Set(after.flatMap(({record: {file}}) => (before && file.unit.own ? file : [])))
  return [...files].flatMap((file) => {
    const [old = [], now = []] = [before, after].map((sections) =>
      sections?.filter(({path}) => sameName(path, file.unit.path)).map(({node}) => node),
    )
    return sectionChanges(old, now, schema.of(file.kinds), (_, [line]) => ({
      source: line?.place && file.owns(line.place) ? file.locate(line.place) : undefined,
    })).map((each) => (each.change === 'changed' ? each : {...each, keys: []}))
  })
}

function modsOf(unit: Unit | undefined, {name}: Settings): string[] {
  const generated =
    unit?.layers.filter(isGenerated).flatMap(({changes}) => changes.flatMap(({spots}) => spots[0]?.source ?? [])) ?? []
  const sources = [...(unit ? sourcesOf(unit) : []), ...generated].filter((source) => source.own && !source.isGenerated)
  return sources.length > 0 ? [...new Set(sources.map(({mod = name}) => mod))] : [name]
}

/** What the mod changes in the game, as the game will read it. */
export async function changesOf(registry: Registry): Promise<FileChange[]> {
  const {view, settings} = registry.model.game
  const baseView = registry.below()?.model.game.view
  const world = await registry.world()
  const own = [...view.units.values()]
    .filter((unit) => unit.own && unit.emitted && !world.isPart(unit))
    .map(({path}) => path)
  const dlls = registry.ownTexts.dlls()
  const paths = new Set([...own, ...registry.ownTexts.amended().map((path) => view.spell(path))])
  const inside = async (file: string): Promise<SectionChange[]> => {
    if (view.get(file)?.format?.name !== 'utf') return []
    const [before = [], after = []] = [
      await describedAt(registry.below()?.model.game, file),
      await describedAt(registry.model.game, file),
    ]
    return sectionChanges(before, after, schemaFor(settings.options).of([]))
  }
  const changeOf = async (file: string): Promise<FileChange[]> => {
    const [was, is] = [baseView?.get(file)?.source, view.get(file)?.source]
    const change = was ? 'changed' : 'added'
    if (!isIniPath(file))
      return was &&
        is?.own &&
        !is.isGenerated &&
        view.get(file)?.layers.length === 0 &&
        haveSameBytes(was.file, is.file)
        ? []
        : [{file, change, sections: await inside(file)}]
    const kinds = world.file(file)?.kinds ?? []
    const [before = [], after = []] = [registry.below(), registry].map((each) =>
      each?.sectionsIn(file, kinds[0] ?? '').map(({node}) => node),
    )
    const sections = sectionChanges(
      before,
      withDlls(after, sameName(file, startupFile) && dlls.length > 0 ? dlls : undefined),
      schemaFor(settings.options).of(kinds),
      authorsIn(world.file(file), settings),
    )
    return sections.length > 0 || !was ? [{file, change, sections}] : []
  }
  const changes: FileChange[] = []
  for (const file of [...paths].sort(compareText))
    for (const change of await changeOf(file))
      changes.push({...change, mods: settings.mods && modsOf(view.get(file), settings)})
  return changes
}
