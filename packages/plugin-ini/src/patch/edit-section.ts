import {didYouMean, quote, sameName, type Complain, type Place} from '@modwright/source/internal'
import type {Calculator} from '../formula/calculator.ts'
import type {DraftEntry} from '../formula/formula.ts'
import {copyOfEntry, type IniEntry, type IniSection} from '../tree.ts'
import {ValueEditor} from './edit-values.ts'
import type {EditSteps} from './read-patch.ts'
import {describeEntry, entryMatches, hasKey, suggestEntry} from './selector.ts'

export interface Editor {
  complain: Complain
  calculator: Calculator
  isFlux: boolean
  /** Makes the search for a misspelt name, unless there have been too many. */
  suggest(search: () => string | undefined): string | undefined
  mayReplace(section: IniSection, old: IniEntry[], given: IniEntry[]): boolean
  /** Told of each line that goes, and of the line of the patch that is the cause. */
  dropped(entry: IniEntry, cause: Place): void
  /** Keeps the comment lines above a line that goes, by handing them to what follows the section. */
  orphaned(section: IniSection, comments: string): void
}

/** One edit can go into many sections, and each needs a node of its own. */
function copyOf(entry: DraftEntry, replaced?: IniEntry): DraftEntry {
  const {place = 0, places, list, raw, formulas} = entry
  const copy = Object.assign(copyOfEntry(entry, place, replaced?.key), {
    raw: raw ?? replaced?.raw,
    above: replaced?.above,
    places: formulas ? places?.slice() : places,
    list,
  })
  return formulas ? Object.assign(copy, {formulas, types: copy.types?.slice()}) : copy
}

/** The entries with their expressions worked out from the section as it is. */
function filledFor({name, children}: IniSection, entries: DraftEntry[] = [], {calculator}: Editor): IniEntry[] {
  return entries.flatMap((entry) => {
    if (!entry.formulas) return entry
    const copy = copyOf(entry)
    return calculator.fill(copy, {name, entries: children}) ? copy : []
  })
}

function drop(section: IniSection, entries: IniEntry[], cause: Place, editor: Editor): void {
  if (entries.length === 0) return
  const doomed = new Set(entries)
  let comments = ''
  section.children = section.children.filter((entry) => {
    if (doomed.has(entry)) comments += entry.above ?? ''
    else if (comments) [entry.above, comments] = [comments + (entry.above ?? ''), '']
    return !doomed.has(entry)
  })
  if (comments) editor.orphaned(section, comments)
  for (const entry of entries) editor.dropped(entry, cause)
}

/** Gives the lines that the section gains. */
function set(section: IniSection, entries: IniEntry[], editor: Editor): IniEntry[] {
  const gained: IniEntry[] = []
  for (const key of new Set(entries.map((entry) => entry.key.toLowerCase()))) {
    const given = entries.filter((entry) => sameName(entry.key, key))
    const [first, ...rest] = section.children.filter((entry) => hasKey(entry, key, editor.isFlux))
    if (first && !editor.mayReplace(section, [first, ...rest], given)) continue
    const cause = given[0]?.place ?? 0
    drop(section, rest, cause, editor)
    if (first) editor.dropped(first, cause)
    const at = first ? section.children.indexOf(first) : section.children.length
    const copies = given.map((entry, index) => copyOf(entry, index === 0 ? first : undefined))
    section.children.splice(at, 1, ...copies)
    gained.push(...copies)
  }
  return gained
}

/** Lines that are appended together stay together, because a later one may belong to the first. */
function append(section: IniSection, entries: IniEntry[]): IniEntry[] {
  const copies = entries.map((entry) => copyOf(entry))
  for (const copy of copies) section.children.push(copy)
  return copies
}

/** Gives the lines that each section gains. */
export function editSections(sections: IniSection[], edit: EditSteps, editor: Editor): IniEntry[][] {
  const filled = sections.map((section) =>
    [edit.set, edit.append, edit.add_values].map((entries) => filledFor(section, entries, editor)),
  )
  for (const wanted of [edit.remove, edit.remove_values, edit.line].flatMap((each) => each ?? []))
    editor.calculator.fill(wanted, {name: sections[0]?.name ?? '', entries: []})
  const all = edit.unset || edit.remove ? sections.flatMap(({children}) => children) : []
  const takeAway = (place: Place, picks: (entry: IniEntry) => boolean): boolean => {
    for (const section of sections) {
      const picked = section.children.filter(picks)
      // What the section lacks from now on is the patch's doing, so messages about the section point there.
      if (picked.length > 0) section.place = place
      drop(section, picked, place, editor)
    }
    return all.some(picks)
  }
  for (const {value, place} of edit.unset ?? []) {
    if (takeAway(place, (entry) => hasKey(entry, value, editor.isFlux))) continue
    editor.complain(place, `There is no ${quote(value)} to unset.`, didYouMean(value, new Set(all.map(({key}) => key))))
  }
  for (const wanted of edit.remove ?? []) {
    if (takeAway(wanted.place ?? 0, (entry) => entryMatches(wanted, entry, editor.isFlux))) continue
    editor.complain(
      wanted.place ?? 0,
      `There is no ${describeEntry(wanted)} to remove.`,
      editor.suggest(() => suggestEntry(wanted, all)),
    )
  }
  const values = new ValueEditor(edit.line ?? [], editor.complain)
  const gained = sections.map((section, index) => {
    const [toSet = [], toAppend = [], toAdd = []] = filled[index] ?? []
    const lines = [...set(section, toSet, editor), ...append(section, toAppend)]
    for (const wanted of edit.remove_values ?? []) {
      const {gained, emptied} = values.remove(section, wanted)
      if (emptied.length > 0) section.place = wanted.place
      drop(section, emptied, wanted.place ?? 0, editor)
      lines.push(...gained)
    }
    return [...lines, ...toAdd.flatMap((wanted) => values.add(section, wanted))]
  })
  for (const wanted of edit.remove_values ?? []) values.finish(sections, wanted)
  return gained
}
