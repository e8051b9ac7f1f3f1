import {haveSameBytes} from '@modwright/core/internal'
import {belongingIn, schemaFor, startupFile, type KindSchema, type Registry} from '@modwright/freelancer-model/internal'
import type {IniEntry, IniSection} from '@modwright/plugin-ini/internal'
import {compareText, isNumeric, pushTo, remember, sameName, written} from '@modwright/source/internal'
import {describedAt} from '../assets/look.ts'
import {withDlls} from '../formats/ini-amendment.ts'
import {isIniPath} from '../formats/ini-source.ts'

export interface KeyChange {
  key: string
  /** The lines of that key which have gone, and those which have come, each as its values. */
  before: string[]
  after: string[]
}

export interface SectionChange {
  /** As in `[Good] commodity_gold`. */
  section: string
  change: 'added' | 'changed' | 'removed'
  keys: KeyChange[]
}

export interface FileChange {
  file: string
  change: 'added' | 'changed'
  /** None for a file that is no INI, model or library. */
  sections: SectionChange[]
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
function without(entries: IniEntry[], others: IniEntry[]): string[] {
  const spare = new Map<string, IniEntry[]>()
  for (const entry of others) pushTo(spare, meaningOf(entry), entry)
  return entries.filter((entry) => !spare.get(meaningOf(entry))?.pop()).map(({values}) => values.join(', '))
}

function keyChanges(before: IniSection | undefined, after: IniSection | undefined): KeyChange[] {
  const byKey = new Map<string, {key: string; lines: [IniEntry[], IniEntry[]]}>()
  for (const [side, section] of [before, after].entries())
    for (const entry of section?.children ?? [])
      remember(byKey, entry.key.toLowerCase(), () => ({
        key: entry.key,
        lines: [[], []] as [IniEntry[], IniEntry[]],
      })).lines[side]?.push(entry)
  return [...byKey.values()]
    .map(({key, lines: [old, now]}) => ({key, before: without(old, now), after: without(now, old)}))
    .filter((each) => each.before.length + each.after.length > 0)
}

function sectionChanges(before: IniSection[], after: IniSection[], kind: KindSchema): SectionChange[] {
  const [old, now] = [labelled(before, kind), labelled(after, kind)]
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((key): SectionChange[] => {
    const [was, is] = [old.get(key), now.get(key)]
    const keys = keyChanges(was?.[1], is?.[1])
    const change = !was ? 'added' : !is ? 'removed' : 'changed'
    return change === 'changed' && keys.length === 0 ? [] : [{section: (is ?? was)?.[0] ?? '', change, keys}]
  })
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
    )
    return sections.length > 0 || !was ? [{file, change, sections}] : []
  }
  const changes: FileChange[] = []
  for (const file of [...paths].sort(compareText)) changes.push(...(await changeOf(file)))
  return changes
}
