import {
  chained,
  fillTemplate,
  isTrue,
  report,
  rounded,
  sameName,
  scopeOfVars,
  written,
  type Place,
  type Scope,
  type Template,
  type Value,
  type YamlScalar,
} from '@modwright/source/internal'
import {VFile} from 'vfile'
import type {IniEntry, IniSection} from '../tree.ts'

/** A value that cannot be worked out until its section is known. */
export interface Formula {
  template: Template
  place: Place
  /** That of its table's row. */
  row: Scope | undefined
}

/** A scalar of a source, once its row has been put in. */
export type BoundScalar = YamlScalar & {formula?: Formula; row?: Scope | undefined}

/** An entry between its YAML and its section. */
export type DraftEntry = IniEntry & {formulas?: (Formula | undefined)[] | undefined}

export interface FormulaOptions {
  /** Whether the game reads a value as a whole number, so that a result is rounded. */
  isInteger?: (section: string, entry: IniEntry, index: number) => boolean
}

/** The row that made an entry which names a card: the card's file may use its columns. */
export const rowOfCard = new WeakMap<IniEntry, Scope>()

export function scopeOfEntries(
  entries: IniEntry[],
  valuesOf = ({values}: IniEntry): string[] | undefined => values,
): Scope {
  return {
    get(name) {
      const entry = entries.find(({key}) => sameName(key, name))
      return entry && (entry.values.length === 0 ? [true] : valuesOf(entry))
    },
    names: () => entries.map(({key}) => key.toLowerCase()),
  }
}

/** Works out the expressions of one source. A line that is used many times has its fault told once. */
export class Calculator {
  private readonly vars: Scope
  private readonly faulty = new Set<Place>()

  constructor(
    private readonly file: VFile,
    private readonly options: FormulaOptions = {},
  ) {
    this.vars = scopeOfVars(file.data.vars)
  }

  evaluate({template, place, row}: Formula, section?: Scope): Value {
    return fillTemplate(template, chained(row, section, this.vars), ({message, fix}) => {
      if (!this.faulty.has(place)) report(this.file, {rule: 'invalid-source', place, text: message, fix})
      this.faulty.add(place)
    })
  }

  /** Nothing, if it cannot be told from the row and the vars alone. */
  attempt({template, row}: Formula): Value | undefined {
    let isKnown = true
    const value = fillTemplate(template, chained(row, this.vars), () => (isKnown = false))
    return isKnown ? value : undefined
  }

  holds(when: Formula | undefined, section?: IniSection): boolean {
    return !when || isTrue(this.evaluate(when, section && scopeOfEntries(section.children)))
  }

  /** Puts the results in the place of an entry's formulas. */
  fill(entry: DraftEntry, sectionName: string, section?: Scope): void {
    const {formulas} = entry
    if (!formulas) return
    for (const [index, formula] of formulas.entries()) {
      if (!formula) continue
      const value = this.evaluate(formula, section)
      const isRounded =
        typeof value === 'number' && !entry.tags?.[index] && this.options.isInteger?.(sectionName, entry, index)
      entry.values[index] = written(isRounded ? rounded(value) : value)
    }
    // A key with several values, named by itself, gives them all.
    const [only, other] = entry.values
    if (other === undefined && only?.includes(', ') && !entry.tags && !entry.verbatim) entry.values = only.split(', ')
    delete entry.formulas
  }

  /** In a new section, a value may use the others, in any order. Its own key is not among them. */
  fillSection({name, children}: IniSection): void {
    if (!children.some((entry: DraftEntry) => entry.formulas)) return
    const started = new Set<IniEntry>()
    const valuesOf = (entry: DraftEntry): string[] | undefined => {
      if (entry.formulas && !started.has(entry)) {
        started.add(entry)
        this.fill(entry, name, scope)
      }
      return entry.formulas ? undefined : entry.values
    }
    const scope = scopeOfEntries(children, valuesOf)
    children.forEach(valuesOf)
  }
}
