import {haveSameItems, pushTo, sameName, type Place} from '@modwright/source/internal'
import {pairsOf} from '../patch/write-patch.ts'
import {leadOf} from '../patch/write-selector.ts'
import {Section, type IniEntry, type IniSection} from '../tree.ts'
import {meaningOfLine, type Author, type MergeOptions} from './options.ts'

/** What one author has made of the sections that it found. Those are known by their first form. */
export interface Difference {
  author: Author
  /** It is told from a whole file, so it may repeat what the mods below it do. */
  isWhole: boolean
  removed: Map<IniSection, Place>
  edited: Map<IniSection, {before: IniSection; after: IniSection}>
  /** Each row of new sections, with the old ones on both sides of it. */
  added: {sections: IniSection[]; previous: IniSection | undefined; next: IniSection | undefined}[]
}

/** A section as an author finds it, and the first form by which it is known. */
export type Found = [section: IniSection, first: IniSection]

export function withChildren({name, place = 0, raw, above}: IniSection, children: IniEntry[]): IniSection {
  return Object.assign(new Section(name, place, raw, above), {children})
}

/** `origins` says which of the sections that the author leaves were there before. */
export function differenceOf(
  author: Author,
  found: Found[],
  left: IniSection[],
  origins: Map<IniSection, Found>,
  causeOfRemoval: (section: IniSection) => Place,
): Difference {
  const difference: Difference = {author, isWhole: false, removed: new Map(), edited: new Map(), added: []}
  const kept = new Set<IniSection>()
  let [previous, row]: [IniSection | undefined, Difference['added'][number] | undefined] = [undefined, undefined]
  for (const after of left) {
    const [before, first] = origins.get(after) ?? []
    if (!before || !first) {
      if (!row) difference.added.push((row = {sections: [], previous, next: undefined}))
      row.sections.push(after)
      continue
    }
    if (row) row.next = first
    ;[previous, row] = [first, undefined]
    kept.add(first)
    if (!haveSameItems(before.children, after.children)) difference.edited.set(first, {before, after})
  }
  for (const [section, first] of found) if (!kept.has(first)) difference.removed.set(first, causeOfRemoval(section))
  return difference
}

/** Pairs what is known by its first value, and then each section that is the only one of its name. */
function counterparts(
  base: IniSection[],
  whole: IniSection[],
  {belongsTo = () => false}: MergeOptions,
): Map<IniSection, IniSection> {
  const pairs = new Map(
    pairsOf(base, whole, belongsTo).map(([from, to]) => [whole[to] as IniSection, base[from] as IniSection]),
  )
  const [old, now] = [base, whole].map((sections) => {
    const byName = new Map<string, IniSection[]>()
    for (const section of sections) pushTo(byName, section.name.toLowerCase(), section)
    return byName
  })
  for (const [name, [section, twin]] of now ?? []) {
    const [original, rival] = old?.get(name) ?? []
    if (section && original && !twin && !rival && !sameName(leadOf(original)?.key ?? '', 'nickname'))
      pairs.set(section, original)
  }
  return pairs
}

/** What a whole file changes in the base's. A line that says the same stays the base's. */
export function differenceOfFile(
  author: Author,
  base: IniSection[],
  whole: IniSection[],
  top: Place,
  options: MergeOptions,
): Difference {
  const pairs = counterparts(base, whole, options)
  const origins = new Map<IniSection, Found>()
  const left = whole.map((section) => {
    const original = pairs.get(section)
    if (!original) return section
    const unmatched = new Map<string, IniEntry[]>()
    for (const entry of original.children.toReversed()) pushTo(unmatched, meaningOfLine(entry, options), entry)
    const after = withChildren(
      original,
      section.children.map((entry) => unmatched.get(meaningOfLine(entry, options))?.pop() ?? entry),
    )
    const lost = [...unmatched.values()].flat()
    for (const entry of lost) options.onDrop?.(entry, section.place ?? top)
    // A line that has only moved is no change of the file's own, so the section says who has ordered it so.
    if (!haveSameItems(after.children, original.children)) after.place = section.place ?? top
    origins.set(after, [original, original])
    return after
  })
  const difference = differenceOf(
    author,
    base.map((section) => [section, section]),
    left,
    origins,
    () => top,
  )
  for (const {children} of difference.removed.keys()) for (const entry of children) options.onDrop?.(entry, top)
  return {...difference, isWhole: true}
}
