import {pushTo, sameName, type Place} from '@modwright/source/internal'
import type {PatchOptions} from './patch/apply-patch.ts'
import {placeOfValue, type IniEntry, type IniRoot, type IniSection} from './tree.ts'

/** One step of a plugin, as the cause of what has changed. */
interface Editing {
  id: string
  /** Gives a new place to a line that the step has written. `line` says which that is. */
  placeFor(was: Place, line: string): Place
}

const sectionKey = ({place, name}: IniSection): string => `${place} ${name}`
const entryKey = (section: string, {place, key}: IniEntry): string => `${section} ${place} ${key}`
const wordsOf = ({values, tags}: IniEntry): string => `${values.join('\0')}\n${tags?.join() ?? ''}`

function describeLine({name, children}: IniSection, key?: string): string {
  const lead = children.find((entry) => sameName(entry.key, 'nickname')) ?? children[0]
  return `[${name}]${lead?.values[0] && !lead.tags ? ` ${lead.values[0]}` : ''}${key ? ` > ${key}` : ''}`
}

/** Takes the first item that passes a test out of a list. */
function take<Item>(items: Item[] = [], test: (item: Item) => boolean = () => true): Item | undefined {
  const index = items.findIndex(test)
  return index < 0 ? undefined : items.splice(index, 1)[0]
}

/**
 * Makes the lines that a plugin has changed or added its own, so that they are checked as those of a patch are. A copy
 * of what it has changed already is put back, or it would differ from its original.
 */
export function attributeEdits(
  before: IniRoot,
  after: IniRoot,
  {id, placeFor}: Editing,
  onDrop?: PatchOptions['onDrop'],
): void {
  const sections = new Map<string, IniSection[]>()
  for (const section of before.children) pushTo(sections, sectionKey(section), section)
  for (const section of after.children) {
    const key = sectionKey(section)
    const old = take(sections.get(key))
    const unmet = new Map<string, IniEntry[]>()
    for (const entry of old?.children ?? []) pushTo(unmet, entryKey(key, entry), entry)
    const changed = new Set(
      section.children.filter(
        (entry) => !take(unmet.get(entryKey(key, entry)), (was) => wordsOf(was) === wordsOf(entry)),
      ),
    )
    const done = new Set(old?.children.flatMap((entry) => (entry.editedBy?.includes(id) ? entry.key : [])))
    section.children = section.children.flatMap((entry) => {
      if (!changed.has(entry)) return entry
      const was = take(unmet.get(entryKey(key, entry)))
      if (was ? was.editedBy?.includes(id) : done.has(entry.key)) return was ?? []
      const isSame = (index: number): boolean => entry.values[index] === was?.values[index]
      const first = Math.max(
        0,
        entry.values.findIndex((_, index) => !isSame(index)),
      )
      const place = placeFor(was ? placeOfValue(was, first) : (entry.place ?? 0), describeLine(section, entry.key))
      if (was) onDrop?.(was, place)
      // BINI has stored the old value as a string, which says nothing of the new one.
      const verbatim =
        was && (was.place ?? 0) < 0 ? entry.verbatim?.map((each, index) => each && isSame(index)) : entry.verbatim
      return {...entry, place, places: [], verbatim, editedBy: [...(entry.editedBy ?? []), id]}
    })
    const gone = [...unmet.values()].flat()
    if (!old || gone.length > 0) section.place = placeFor(section.place ?? 0, describeLine(section))
    for (const entry of gone) onDrop?.(entry, section.place ?? 0)
  }
  for (const section of onDrop ? [...sections.values()].flat() : []) {
    const place = placeFor(section.place ?? 0, describeLine(section))
    for (const entry of section.children) onDrop?.(entry, place)
  }
}
