import {
  BadExpression,
  chained,
  CommaCell,
  didYouMean,
  Evaluator,
  fillTemplate,
  isNumeric,
  listed,
  quote,
  sameName,
  truthOf,
  written,
  writtenWhole,
  type Place,
  type Scope,
  type Slot,
  type Value,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import type {IniEntry, IniSection} from '../tree.ts'
import type {DraftEntry, Formula, FormulaOptions} from './formula.ts'
import {scopeOfEntries} from './section-scope.ts'

/** The section that a value is worked out in. */
interface Surroundings {
  name: string
  entries: IniEntry[]
  /** Works out another line first. */
  prepare?: (entry: IniEntry) => void
}

const nowhere: Surroundings = {name: '', entries: []}

/** Any word may be a key of it. */
const unknownSection: Scope = {
  get(name) {
    if (/^[a-z_][\w.]*$/.test(name) && !/^(true|false|yes|no|on|off)$/.test(name)) throw new BadExpression('')
    return undefined
  },
  names: () => [],
}

function onlySlot({template}: Formula): Slot | undefined {
  return template.length === 1 && typeof template[0] === 'object' ? template[0] : undefined
}

const namesIn = ({template}: Formula): string[] =>
  template.flatMap((part) => (typeof part === 'string' ? [] : part.terms().names))

/** Works out the formulas of one source. */
export class Calculator {
  readonly evaluator: Evaluator
  /** Whether a value may be a text though it has no tag, as in a declaration. */
  takesAllForTexts = false
  private readonly vetted = new Set<Formula['place']>()

  constructor(
    file: VFile,
    private readonly options: FormulaOptions = {},
    /** Gives nothing if that is told of elsewhere. */
    private readonly sectionNamed?: (
      name: string,
      nickname: string,
      path: string | undefined,
      place: Place,
    ) => IniSection | undefined,
  ) {
    this.evaluator = new Evaluator(file)
  }

  evaluate(formula: Formula, section = nowhere): Value {
    return this.evaluator.evaluate(
      formula.template,
      this.scopeFor(formula, section),
      () => formula.place,
      formula.wording,
    )
  }

  holds(when: Formula | undefined, section?: IniSection): boolean {
    if (!when) return true
    const scope = this.scopeFor(when, section ? {name: section.name, entries: section.children} : nowhere)
    const holds = this.evaluator.holds(when.template, scope, () => when.place)
    if (!section) this.vet([when])
    return holds
  }

  /** Whether the row and the vars alone make it false, whatever the section. */
  isOff({template, row}: Formula): boolean {
    let isKnown = true
    const value = fillTemplate(template, chained(row, this.evaluator.vars, unknownSection), () => (isKnown = false))
    return isKnown && truthOf(value) === false
  }

  /** Whether it says the same for any row and any vars. */
  isFixed(formula: Formula): boolean {
    const outer = new Set([...(formula.row?.names() ?? []), ...this.evaluator.vars.names()])
    return outer.size === 0 || !namesIn(formula).some((name) => outer.has(name))
  }

  /** Looks for slips that working out does not show. `sections` are those of the name that the formulas were used on. */
  vet(formulas: (Formula | undefined)[], name?: string, sections: IniSection[] = []): void {
    for (const formula of formulas) {
      if (!formula || formula.isCell || this.vetted.has(formula.place)) continue
      this.vetted.add(formula.place)
      const known = name === undefined ? [] : this.options.keysOf?.(name)
      const keys = sections.flatMap(({children}) => children.map(({key}) => key.toLowerCase()))
      const names =
        known || sections.length > 1 ? new Set([...(known ?? []), ...keys, ...(formula.row?.names() ?? [])]) : undefined
      this.evaluator.vet(formula.template, names, () => formula.place)
    }
  }

  /** Puts the results in the place of an entry's formulas. Gives false if it is a blank cell's, and so is left out. */
  fill(entry: DraftEntry, section = nowhere): boolean {
    const {formulas} = entry
    if (!formulas) return true
    const [only] = entry.values.length === 1 && !entry.tags ? formulas : []
    if (only && this.takeOverText(entry, only, section)) return true
    // From the end, because one cell can become several values.
    for (let index = formulas.length - 1; index >= 0; index--) {
      const formula = formulas[index]
      if (formula) this.put(entry, index, formula, section)
    }
    // A key with several values, named by itself, gives them all.
    const [first, other] = entry.values
    if (other === undefined && first?.includes(', ') && !entry.tags && !entry.verbatim) entry.values = first.split(', ')
    delete entry.formulas
    return !only || first !== '' || /''|""/.test(onlySlot(only)?.source ?? '')
  }

  /** In a new section, a value may use the others, in any order. Its own key is not among them. */
  fillSection(section: IniSection): void {
    const {name, children} = section
    const formulas = children.flatMap((entry: DraftEntry) => entry.formulas ?? [])
    if (formulas.length === 0) return
    const open: IniEntry[] = []
    const blank = new Set<IniEntry>()
    const prepare = (entry: DraftEntry): void => {
      if (!entry.formulas) return
      if (open.includes(entry)) {
        const keys = open.slice(open.indexOf(entry)).map(({key}) => quote(key))
        throw new BadExpression(
          `${listed(keys)} are worked out from each other, in a circle.`,
          'Give one of them a value.',
        )
      }
      open.push(entry)
      if (!this.fill(entry, {name, entries: children.filter(({key}) => !sameName(key, entry.key)), prepare}))
        blank.add(entry)
      open.pop()
    }
    children.forEach(prepare)
    this.vet(formulas, name, [section])
    if (blank.size > 0) section.children = children.filter((entry) => !blank.has(entry))
  }

  private scopeFor({row, place}: Formula, {entries, prepare}: Surroundings): Scope {
    const keys = scopeOfEntries(entries, prepare)
    const get: Scope['get'] = (name) => {
      const values = keys.get(name)
      if (values && this.evaluator.vars.get(name))
        this.evaluator.doubt(
          place,
          `${quote(name)} is both a key of this section and a var. The key is used.`,
          'Rename the var.',
        )
      return values
    }
    const {sectionNamed} = this
    const elsewhere: Scope['elsewhere'] =
      sectionNamed &&
      ((name, nickname, key, path) => {
        const section = sectionNamed(name, nickname, path, place)
        const scope = section && scopeOfEntries(section.children)
        const values = scope ? scope.get(key.toLowerCase()) : ['1']
        if (values) return values
        throw new BadExpression(`[${name}] ${nickname} has no ${quote(key)}.`, didYouMean(key, scope?.names() ?? []))
      })
    return chained(row, {...keys, get, elsewhere})
  }

  /** `ids_short_name: $(ids_name)` is the same text, not its words as a value. */
  private takeOverText(entry: DraftEntry, formula: Formula, {entries, prepare}: Surroundings): boolean {
    const name = onlySlot(formula)?.source.trim().toLowerCase() ?? ''
    const [original, rival] = entries.filter(({key}) => sameName(key, name))
    if (!original?.tags || rival || formula.row?.get(name)) return false
    try {
      prepare?.(original)
    } catch (error) {
      if (error instanceof BadExpression) return false
      throw error
    }
    Object.assign(entry, {
      values: [...original.values],
      tags: original.tags.slice(),
      row: original.row,
      places: undefined,
    })
    return delete entry.formulas
  }

  private put(entry: DraftEntry, index: number, formula: Formula, section: Surroundings): void {
    const value = this.evaluate(formula, section)
    if (entry.tags?.[index]) {
      entry.values[index] = written(value)
      return this.doubtIdInText(entry, formula, section)
    }
    const items = value instanceof CommaCell && this.isList(value, entry, formula, section.name) ? value.items : [value]
    entry.values.splice(index, 1, ...items.map(() => ''))
    if (items.length > 1)
      for (const key of ['places', 'tags', 'verbatim', 'types'] as const) spread(entry[key], index, items.length)
    for (const [offset, item] of items.entries()) {
      const isWhole = this.options.isInteger?.(section.name, entry, index + offset)
      entry.values[index + offset] = isWhole ? writtenWhole(item) : written(item)
    }
  }

  private doubtIdInText(entry: IniEntry, formula: Formula, {entries}: Surroundings): void {
    const name = entry.key.toLowerCase()
    const old = entries.find(({key}) => sameName(key, name))
    if (
      !old ||
      old.tags ||
      !isNumeric(old.values[0] ?? '') ||
      !namesIn(formula).includes(name) ||
      formula.row?.get(name)
    )
      return
    this.evaluator.doubt(
      formula.place,
      `${quote(entry.key)} gives the id ${old.values[0]} here, and not its text.`,
      'Write the text out.',
    )
  }

  private isList(cell: CommaCell, entry: IniEntry, {place}: Formula, sectionName: string): boolean {
    const count = this.options.countOf?.(sectionName, entry)
    if (!count || entry.verbatim) return false
    const fits = (values: number): boolean => values >= count[0] && values <= count[1]
    const {length} = entry.values
    if (!fits(length) && length < count[0]) return true
    if (!fits(length + cell.items.length - 1) || cell.isDecimal) return false
    const text = `${quote(cell.text)} could be one number or ${cell.items.length} values of ${quote(entry.key)}.`
    this.evaluator.fault(place, text, `For several, put a space after each comma. For one, use a point and no commas.`)
    return true
  }
}

/** Repeats the item at an index, in a list that goes with an entry's values. */
function spread(list: unknown[] | undefined, index: number, times: number): void {
  list?.splice(index, 1, ...Array.from({length: times}, () => list[index]))
}
