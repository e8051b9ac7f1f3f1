import {isNumeric, pushTo} from '@modwright/source/internal'
import {rewritten} from '../patch/edit-values.ts'
import type {IniEntry, IniSection} from '../tree.ts'
import {meaningOfLine, type MergeOptions} from './options.ts'

/** A line that an author has set, replaced or taken out. */
export interface Rewrite {
  /** The same for all who touch this line: the key, and for a key that repeats, what the line said. */
  subject: string
  old: IniEntry | undefined
  now: IniEntry | undefined
}

/** Lines that an author has added together, below an old one. */
export interface Insertion {
  lines: IniEntry[]
  below: IniEntry | undefined
}

function byKey(entries: IniEntry[]): Map<string, IniEntry[]> {
  const groups = new Map<string, IniEntry[]>()
  for (const entry of entries) pushTo(groups, entry.key.toLowerCase(), entry)
  return groups
}

/** What a row of a table is about: the good of a market's line, or the faction of a `rep`. */
const topicOf = ({values}: IniEntry): string =>
  (values.find((value) => !isNumeric(value)) ?? values[0] ?? '').toLowerCase()

/** Takes from two lists the pairs that have the same label, in order. */
function takePairs(
  gone: Set<IniEntry>,
  come: Set<IniEntry>,
  labelOf: (entry: IniEntry) => string,
): [IniEntry, IniEntry][] {
  const waiting = new Map<string, IniEntry[]>()
  for (const entry of [...gone].reverse()) pushTo(waiting, labelOf(entry), entry)
  return [...come].flatMap((entry): [IniEntry, IniEntry][] => {
    const old = waiting.get(labelOf(entry))?.pop()
    return old && gone.delete(old) && come.delete(entry) ? [[old, entry]] : []
  })
}

/** An edit of a section, line by line. `restated` has the subjects of the rows that it writes again as they were. */
export function lineChanges(
  before: IniSection,
  after: IniSection,
  options: MergeOptions,
): {rewrites: Rewrite[]; insertions: Insertion[]; restated: string[]} {
  const [old, now] = [byKey(before.children), byKey(after.children)]
  const [wasThere, isThere] = [new Set(before.children), new Set(after.children)]
  const meaning = (entry: IniEntry): string => meaningOfLine(entry, options)
  const rewrites: Rewrite[] = []
  const restated: string[] = []
  const fresh = new Set<IniEntry>()
  const standsFor = new Map<IniEntry, IniEntry>()
  for (const key of new Set([...old.keys(), ...now.keys()])) {
    const [was = [], is = []] = [old.get(key), now.get(key)]
    const [gone, come] = [
      new Set(was.filter((entry) => !isThere.has(entry))),
      new Set(is.filter((entry) => !wasThere.has(entry))),
    ]
    if (gone.size + come.size === 0) continue
    if (was.length < 2 && is.length < 2 && !options.repeats(before.name, key)) {
      rewrites.push({subject: key, old: was[0], now: is[0]})
      if (was[0] && is[0]) standsFor.set(is[0], was[0])
      continue
    }
    const [same, changed] = [takePairs(gone, come, meaning), takePairs(gone, come, topicOf)]
    for (const [line, other] of [...same, ...changed]) standsFor.set(other, line)
    for (const [line, other] of [...changed, ...[...gone].map((each) => [each, undefined] as const)])
      rewrites.push({subject: meaning(line), old: line, now: other})
    for (const [line] of same) restated.push(meaning(line))
    for (const entry of come) fresh.add(entry)
  }

  const insertions: Insertion[] = []
  let [below, open]: [IniEntry | undefined, Insertion | undefined] = [undefined, undefined]
  for (const entry of after.children) {
    const known = wasThere.has(entry) ? entry : standsFor.get(entry)
    if (known) [below, open] = [known, undefined]
    if (!fresh.has(entry)) continue
    if (!open) insertions.push((open = {lines: [], below}))
    open.lines.push(entry)
  }
  return {rewrites, insertions, restated}
}

/** A list with what two authors have added to it and taken from it. Nothing, unless each has only done one of the two. */
export function mergedList(
  old: IniEntry,
  earlier: IniEntry,
  later: IniEntry,
  options: MergeOptions,
): IniEntry | undefined {
  const itemsOf = (entry: IniEntry): Map<string, [IniEntry, number]> =>
    new Map(entry.values.map((_, index) => [options.meaningOf(entry, index), [entry, index]]))
  const [first, theirs, ours] = [itemsOf(old), itemsOf(earlier), itemsOf(later)]
  const isWithin = (part: typeof first, whole: typeof first): boolean =>
    [...part.keys()].every((item) => whole.has(item))
  const isPlain = (items: typeof first, {values}: IniEntry): boolean =>
    items.size === values.length && (isWithin(items, first) || isWithin(first, items))
  if (old.values.every(isNumeric) || !isPlain(first, old) || !isPlain(theirs, earlier) || !isPlain(ours, later))
    return undefined
  const items = [...new Map([...theirs, ...ours])].filter(
    ([item]) => !first.has(item) || (theirs.has(item) && ours.has(item)),
  )
  return rewritten(
    later,
    items.map(([, item]) => item),
    later,
  )
}
