import {didYouMean, quote, sameName, type Complain} from '@modwright/source/internal'
import {copyOfEntry, placeOfValue, type IniEntry, type IniSection} from '../tree.ts'
import {describeEntry, entryMatches, valueMatches} from './selector.ts'

/** One value of a line. */
type Item = [entry: IniEntry, index: number]

const itemsOf = (entry: IniEntry): Item[] => entry.values.map((_, index) => [entry, index])
const textOf = ([entry, index]: Item): string => entry.values[index] as string

/** The line with other values. It is the patch's from now on, but each value stays where it was written. */
export function rewritten(line: IniEntry, items: Item[], cause: IniEntry): IniEntry {
  const column = <Key extends 'tags' | 'verbatim' | 'types'>(key: Key): IniEntry[Key] =>
    (items.some(([entry, index]) => entry[key]?.[index])
      ? items.map(([entry, index]) => entry[key]?.[index])
      : undefined) as IniEntry[Key]
  return Object.assign(copyOfEntry(line, cause.place ?? 0), {
    values: items.map(textOf),
    places: items.map(([entry, index]) => placeOfValue(entry, index)),
    tags: column('tags'),
    verbatim: column('verbatim'),
    types: column('types'),
    raw: line.raw,
    above: line.above,
  })
}

/** Changes the lists of values in one edit's sections. */
export class ValueEditor {
  private readonly removed = new Set<string>()

  constructor(
    /** The edit's `line`. */
    private readonly picks: IniEntry[],
    private readonly complain: Complain,
  ) {}

  /** A value that the line has already is not added again. Gives the lines that the section gains. */
  add(section: IniSection, wanted: IniEntry): IniEntry[] {
    const pick = this.pickFor(wanted)
    const lines = this.linesOf(section, wanted)
    const place = (pick ?? wanted).place ?? 0
    if (pick && lines.length === 0) return this.complain(place, `There is no ${describeEntry(pick)} to add to.`) ?? []
    if (!pick && lines.length > 1) {
      const text = `This section has ${lines.length} lines of ${quote(wanted.key)}, and nothing says which is meant.`
      return (
        this.complain(place, text, `Give its first values, as in \`line: {${wanted.key}: ${lines[0]?.values[0]}}\`.`) ??
        []
      )
    }
    if (lines.length === 0)
      return section.children.slice(section.children.push(rewritten(wanted, itemsOf(wanted), wanted)) - 1)
    return lines.flatMap((line) => {
      const fresh = itemsOf(wanted).filter((item) => !line.values.some((value) => sameName(value, textOf(item))))
      // A comma at the end of the line would leave a gap.
      const kept = itemsOf(line).slice(0, line.values.findLastIndex((value) => value !== '') + 1)
      return fresh.length > 0 ? replace(section, line, rewritten(line, [...kept, ...fresh], wanted)) : []
    })
  }

  /** Gives the lines that the section gains, and those that are left with no value. */
  remove(section: IniSection, wanted: IniEntry): {gained: IniEntry[]; emptied: IniEntry[]} {
    const result = {gained: [] as IniEntry[], emptied: [] as IniEntry[]}
    for (const line of this.linesOf(section, wanted)) {
      const kept = itemsOf(line).filter((item) => {
        const matched = wanted.values.filter((value) => valueMatches(value, textOf(item)))
        for (const value of matched) this.removed.add(`${wanted.key} ${value}`)
        return matched.length === 0
      })
      if (kept.length === line.values.length) continue
      if (kept.length === 0) result.emptied.push(line)
      else result.gained.push(...replace(section, line, rewritten(line, kept, wanted)))
    }
    return result
  }

  /** Tells of each value that no section had. */
  finish(sections: IniSection[], wanted: IniEntry): void {
    for (const [index, value] of wanted.values.entries()) {
      if (this.removed.has(`${wanted.key} ${value}`)) continue
      const present = sections.flatMap((section) => this.linesOf(section, wanted).flatMap(({values}) => values))
      this.complain(
        placeOfValue(wanted, index),
        `No ${quote(wanted.key)} has ${quote(value)} to remove.`,
        didYouMean(value, present),
      )
    }
  }

  private pickFor({key}: IniEntry): IniEntry | undefined {
    return this.picks.find((pick) => sameName(pick.key, key))
  }

  private linesOf({children}: IniSection, wanted: IniEntry): IniEntry[] {
    const pick = this.pickFor(wanted) ?? {...wanted, values: []}
    return children.filter((entry) => entryMatches(pick, entry))
  }
}

function replace({children}: IniSection, old: IniEntry, now: IniEntry): IniEntry[] {
  children[children.indexOf(old)] = now
  return [now]
}
