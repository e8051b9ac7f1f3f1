import {
  assertRoomFor,
  attempt,
  complainTo,
  didYouMean,
  hasErrors,
  limits,
  quote,
  shape,
  valueOf,
  type Complain,
  type Place,
  type YamlNode,
  type YamlScalar,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {decimalMarkOf, plainNumber, type DecimalMark} from './cell-number.ts'
import {mostRowsAbove, readCsv, type CsvCell} from './read-csv.ts'

const reference = /\$\(([^()]*)\)/g
const table = shape.fields({each: shape.placed(shape.text), make: shape.anything}, ['each', 'make'])

/** With the entry that it becomes, as measured. */
const bytesPerScalar = 350
const columnKey = (name: string): string => name.trim().toLowerCase()

function scalarsOf(node: YamlNode): YamlScalar[] {
  if (node.kind === 'scalar') return [node]
  return node.kind === 'list'
    ? node.items.flatMap(scalarsOf)
    : node.pairs.flatMap(({key, value}) => [key, ...scalarsOf(value)])
}

interface Row {
  cell(column: string): CsvCell
  mark: DecimalMark
  complain: Complain
}

function fillScalar(node: YamlScalar, row: Row): YamlScalar | undefined {
  const first = [...node.text.matchAll(reference)][0]
  if (!first) return node
  const cell = row.cell(first[1] ?? '')
  // A card's path counts from the YAML file, so it keeps that place.
  const place = node.tag === 'card' ? node.place : cell.place
  if (first[0] !== node.text)
    return {...node, place, text: node.text.replace(reference, (_, column: string) => row.cell(column).text)}
  if (cell.text === '') return undefined
  const text = node.tag === undefined ? plainNumber(cell.text, row.mark) : cell.text
  if (text === undefined) {
    const [small, large] = [cell.text.replace(',', '.'), cell.text.replace(/[.,]/, '')]
    row.complain(
      place,
      `${quote(cell.text)} in the column ${quote(first[1] ?? '')} could be ${small} or ${large}.`,
      `Write ${small}0 or ${large}.`,
    )
  }
  return {...node, place, text: text ?? '0'}
}

/** A key whose only cell is blank is left out, and so is a blank item of a block list. */
function fill(node: YamlNode, row: Row): YamlNode | undefined {
  if (node.kind === 'scalar') return fillScalar(node, row)
  if (node.kind === 'map') {
    const pairs = node.pairs.flatMap(({key, value}) => {
      const [filledKey, filled] = [fillScalar(key, row), fill(value, row)]
      return filledKey && filled ? {key: filledKey, value: filled} : []
    })
    return {...node, pairs}
  }
  const items = node.items.map((item) => fill(item, row))
  if (items.length > 0 && items.every((item) => !item)) return undefined
  const blank: YamlNode = {kind: 'scalar', text: '', quoted: true, place: node.place}
  return {...node, items: items.flatMap((item) => item ?? (node.flow ? blank : []))}
}

export function isTable(item: YamlNode): boolean {
  return item.kind === 'map' && valueOf(item, 'each')?.kind === 'scalar'
}

/** What an `each`/`make` item makes for the rows of its table. */
export function expandTable(node: YamlNode, file: VFile): YamlNode[] {
  const complain = complainTo(file, 'invalid-source')
  const {each, make} = table(node, complain) ?? {}
  if (!each || !make) return []
  if (!file.data.openPart)
    complain(each.place, 'A table can be read only as part of a mod.', 'In a program, use `iniTables`.')
  const source = file.data.openPart?.(each.value, each.place)
  const csv = source && attempt(source, 'invalid-source', () => readCsv(source))
  if (!csv || hasErrors(source)) return []

  const used = new Map<string, Place>(
    scalarsOf(make).flatMap(({text, place}) =>
      [...text.matchAll(reference)].map(([, name = '']) => [columnKey(name), place] as const),
    ),
  )
  // A sheet may have a title above its header.
  const known = (row: CsvCell[]): number => row.filter(({text}) => used.has(columnKey(text))).length
  const header = csv.rows
    .slice(0, mostRowsAbove)
    .reduce<CsvCell[]>((best, row) => (known(row) > known(best) ? row : best), csv.rows[0] ?? [])
  const columns = header.map(({text}) => columnKey(text))
  const unclear = [...used].filter(
    ([name]) => !columns.includes(name) || columns.indexOf(name) !== columns.lastIndexOf(name),
  )
  for (const [name, place] of unclear) {
    const fix =
      didYouMean(
        name,
        columns.filter((column) => column !== name),
      ) ?? `Its header has: ${columns.join(', ')}.`
    complain(
      place,
      `${quote(each.value)} has ${columns.includes(name) ? 'two columns' : 'no column'} ${quote(name)}.`,
      fix,
    )
  }
  if (unclear.length > 0) return []

  const mark = decimalMarkOf(csv)
  const isHeader = (cells: CsvCell[]): boolean => cells.every(({text}, index) => columnKey(text) === columns[index])
  const rows = csv.rows.slice(csv.rows.indexOf(header) + 1)
  const surplus = rows[limits.tableRows]?.[0]
  if (surplus) return complain(surplus.place, 'A table may have at most 100,000 rows.', 'Split it.') ?? []
  assertRoomFor(rows.length * scalarsOf(make).length * bytesPerScalar, `what ${quote(each.value)} makes`)
  return rows.flatMap((cells) => {
    const extra = cells.slice(columns.length).find(({text}) => text !== '')
    const start = cells[0]?.place ?? 0
    if (extra)
      complain(
        extra.place,
        'This row has more cells than the header.',
        `Put a cell that has a ${quote(csv.delimiter)} in it between quotes.`,
      )
    if (extra || isHeader(cells)) return []
    const row = {
      cell: (name: string) => cells[columns.indexOf(columnKey(name))] ?? {text: '', place: start},
      mark,
      complain,
    }
    return (make.kind === 'list' ? make.items : [make]).flatMap((item) => fill(item, row) ?? [])
  })
}
