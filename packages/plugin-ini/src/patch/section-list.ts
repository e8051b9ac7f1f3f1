import {remember} from '@modwright/source/internal'
import {listName, type IniEntry, type IniSection} from '../tree.ts'
import {isAnywhere, valueKey, type Selector} from './selector.ts'

interface Neighbours {
  previous: IniSection | undefined
  next: IniSection | undefined
}

/** Sections by the first value of one of their keys. It may still hold one whose line has gone since. */
type ByValue = Map<string, Set<IniSection>>

/** The sections of one name. */
interface Named {
  sections: Set<IniSection>
  byKey: Map<string, ByValue>
  /** The highest in the file, once that has been looked for. */
  first?: IniSection | undefined
}

const keyOf = ({key}: IniEntry): string => listName(key).toLowerCase()

function note(index: ByValue, section: IniSection, entry: IniEntry): void {
  remember(index, valueKey(entry.values[0] ?? ''), () => new Set()).add(section)
}

/** The sections of a file while it is patched: one is found, added or removed without a look at all the others. */
export class SectionList {
  /** The entry for nothing stands between the last and the first. */
  private readonly links = new Map<IniSection | undefined, Neighbours>([
    [undefined, {previous: undefined, next: undefined}],
  ])
  private readonly byName = new Map<string, Named>()

  constructor(sections: IniSection[]) {
    this.insert(sections, undefined)
  }

  toArray(): IniSection[] {
    const sections: IniSection[] = []
    for (let section = this.after(undefined); section; section = this.after(section)) sections.push(section)
    return sections
  }

  has(section: IniSection): boolean {
    return this.links.has(section)
  }

  after(section: IniSection | undefined): IniSection | undefined {
    return this.linksOf(section).next
  }

  before(section: IniSection | undefined): IniSection | undefined {
    return this.linksOf(section).previous
  }

  firstNamed(name: string): IniSection | undefined {
    const named = this.named(name)
    if (named.sections.size === 0) return undefined
    return (named.first ??= this.toArray().find((section) => named.sections.has(section)))
  }

  /** With nothing to go before, they go at the end. */
  insert(sections: IniSection[], next: IniSection | undefined): void {
    for (const section of sections) {
      const {previous} = this.linksOf(next)
      this.links.set(section, {previous, next})
      this.linksOf(previous).next = this.linksOf(next).previous = section
      this.named(section.name).sections.add(section)
      if (next) this.named(section.name).first = undefined
      this.noteEntries(section, section.children)
    }
  }

  remove(section: IniSection): void {
    const {previous, next} = this.linksOf(section)
    this.linksOf(previous).next = next
    this.linksOf(next).previous = previous
    this.links.delete(section)
    this.named(section.name).sections.delete(section)
    this.named(section.name).first = undefined
  }

  /** Must be told of the lines that a section gains. */
  noteEntries(section: IniSection, entries: IniEntry[]): void {
    const {byKey} = this.named(section.name)
    for (const entry of byKey.size > 0 ? entries : []) {
      const index = byKey.get(keyOf(entry))
      if (index) note(index, section, entry)
    }
  }

  /** Few sections, among which are all that a selector picks. For one that counts, they are in the file's order. */
  candidates({name, entries, nth}: Selector): IniSection[] {
    const {sections, byKey} = this.named(name)
    let fewest = sections
    for (const wanted of entries) {
      const [value] = wanted.values
      if (value === undefined || value.includes('*') || isAnywhere(wanted, 0)) continue
      const index = remember(byKey, keyOf(wanted), () => {
        const made: ByValue = new Map()
        const key = keyOf(wanted)
        for (const section of sections)
          for (const entry of section.children) if (keyOf(entry) === key) note(made, section, entry)
        return made
      })
      const found = index.get(valueKey(value)) ?? new Set()
      if (found.size < fewest.size) fewest = found
    }
    if (nth && fewest.size > 1) return this.toArray().filter((section) => fewest.has(section))
    return [...fewest].filter((section) => this.links.has(section))
  }

  private linksOf(section: IniSection | undefined): Neighbours {
    return this.links.get(section) as Neighbours
  }

  private named(name: string): Named {
    return remember(this.byName, name.toLowerCase(), () => ({sections: new Set(), byKey: new Map()}))
  }
}
