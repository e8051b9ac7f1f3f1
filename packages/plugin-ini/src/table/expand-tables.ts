import {
  assertRoomFor,
  complainTo,
  hasErrors,
  isWorkbook,
  limits,
  parseTemplate,
  quote,
  remember,
  report,
  shape,
  valueOf,
  type Complain,
  type Place,
  type Placed,
  type Slot,
  type YamlNode,
  type YamlScalar,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import type {Calculator} from '../formula/calculator.ts'
import {Binder, isWhen} from './bind.ts'
import {rowPlaces} from './row-places.ts'
import {Row} from './row.ts'
import type {Table} from './table.ts'
import type {Tables} from './tables.ts'

const block = shape.fields(
  {each: shape.anything, sheet: shape.text, as: shape.text, when: shape.anything, make: shape.anything},
  ['make'],
)

/** With the entry that it becomes, as measured. */
const bytesPerScalar = 350

function scalarsOf(node: YamlNode): YamlScalar[] {
  if (node.kind === 'scalar') return [node]
  return node.kind === 'list'
    ? node.items.flatMap(scalarsOf)
    : node.pairs.flatMap(({key, value}) => [key, ...scalarsOf(value)])
}

function conditionsIn(node: YamlNode): string[] {
  if (node.kind === 'scalar') return []
  if (node.kind === 'list') return node.items.flatMap(conditionsIn)
  return node.pairs.flatMap(({key, value}) =>
    isWhen(key) && value.kind === 'scalar' ? value.text.toLowerCase() : conditionsIn(value),
  )
}

const slotsOf = ({text}: YamlScalar): Slot[] => parseTemplate(text).filter((part) => typeof part !== 'string')

/** An item with `make`: it is made for `each` row of a table, or only `when` something holds. */
export function isBlock(item: YamlNode): boolean {
  if (item.kind !== 'map') return false
  return (
    valueOf(item, 'each')?.kind === 'scalar' || (valueOf(item, 'when')?.kind === 'scalar' && !!valueOf(item, 'make'))
  )
}

/** Turns the items of a source into those that they stand for. */
export class Expander {
  private readonly binder: Binder
  private readonly complain: Complain
  private readonly opened = new Map<YamlNode, Map<string, Table | undefined>>()

  constructor(
    private readonly file: VFile,
    private readonly calculator: Calculator,
    private readonly tables: Tables,
    isFlux: boolean,
  ) {
    this.binder = new Binder(calculator, tables, !isFlux)
    this.complain = complainTo(file, 'invalid-source')
  }

  /** `times` is how often the tables around it make it. */
  expand(item: YamlNode, row?: Row, times = 1): YamlNode[] {
    if (!isBlock(item)) {
      const bound = this.binder.bindItem(item, row)
      if (bound && row?.place) rowPlaces.set(bound, row.place)
      return bound ? [bound] : []
    }
    const {each, sheet, as, when, make} = block(item, this.complain) ?? {}
    if (!make) return []
    if (when && when.kind !== 'scalar') return this.complain(when.place, '`when` takes one expression.') ?? []
    const holds = (within: Row | undefined): boolean =>
      !when || this.calculator.holds(this.binder.condition(when, within).formula)
    const made = (within: Row | undefined, count: number): YamlNode[] =>
      holds(within)
        ? (make.kind === 'list' ? make.items : [make]).flatMap((inner) => this.expand(inner, within, times * count))
        : []
    if (each && each.kind !== 'scalar') return this.complain(each.place, '`each` takes the path of one table.') ?? []
    if (!each && (sheet ?? as) !== undefined)
      this.idle(item, '`sheet` and `as` are for a table, and this has no `each`.')
    if (!each) return made(row, 1)
    const name = this.binder.text(each, row)
    const known = remember(this.opened, item, () => new Map<string, Table | undefined>())
    if (!known.has(name)) known.set(name, this.open(item, {value: name, place: each.place}, sheet, times))
    const table = known.get(name)
    const label = (as ?? sheet ?? name.replace(/^.*[\\/]|\.\w+$/g, '')).toLowerCase()
    return table?.rows.flatMap((cells) => made(new Row(table, label, cells, row), table.rows.length)) ?? []
  }

  private idle({place}: {place: Place}, text: string): void {
    this.calculator.evaluator.doubt(place, text, undefined, 'no-effect')
  }

  private open(item: YamlNode, name: Placed<string>, sheet: string | undefined, times: number): Table | undefined {
    const scalars = scalarsOf(item)
    const slots = scalars.flatMap((scalar) =>
      slotsOf(scalar).map(({source}) => ({source: source.trim().toLowerCase(), place: scalar.place})),
    )
    const sources = [...slots.map(({source}) => source), ...conditionsIn(item)]
    const wanted = new Set(sources.flatMap((source) => [source, ...(source.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [])]))
    const table = this.tables.open(name, sheet, wanted)
    if (!table) return undefined
    const {columns, rows} = table
    if (sheet !== undefined && !isWorkbook(name.value)) this.idle(name, 'Only a workbook has a `sheet`.')
    if (rows.length === 0 && !hasErrors(this.file))
      this.idle(name, `${quote(name.value)} has no row below its header, so nothing is made.`)
    const twice = slots.find(({source}) => columns.indexOf(source) !== columns.lastIndexOf(source))
    if (twice)
      return this.complain(twice.place, `${quote(name.value)} has two columns ${quote(twice.source)}.`, 'Rename one.')
    if (rows.length * times > limits.tableRows)
      return this.complain(name.place, 'With the tables around it, this makes more than 100,000 rows.', 'Split it.')
    assertRoomFor(rows.length * times * scalars.length * bytesPerScalar, `what ${quote(name.value)} makes`)
    const last = rows.at(-1)?.find(({text}) => text !== '')
    if (last && /^((grand )?totals?|sum):?$/i.test(last.text)) {
      const text = 'This last row looks like a sum. It is made into a thing like any other row.'
      report(this.file, {
        rule: 'total-row',
        severity: 'warning',
        place: last.place,
        text,
        fix: 'Put a `#` at its start to skip it.',
      })
    }
    return table
  }
}
