import {constantNames} from '../constants.ts'
import type {ThnRoot, ThnValue} from '../tree.ts'
import * as kind from './kinds.ts'
import {Columns, ThnTape, type Row} from './tape.ts'
import {knownWords} from './words.ts'

const kindOf = {
  nil: kind.nil,
  string: kind.string,
  name: kind.name,
  sum: kind.sum,
  table: kind.table,
  number: kind.decimal,
}

function sizeOf(node: ThnRoot | ThnValue): number {
  const {children} = node as {children?: ThnValue[]}
  return children ? children.reduce((size, child) => size + sizeOf(child), 1) : 1
}

export function treeToTape(root: ThnRoot): ThnTape {
  const columns = new Columns(kind.rootRow + sizeOf(root))
  const {kinds, values, keys, nexts, places} = columns
  const {list, ids} = knownWords()
  const [texts, decimals, otherNames]: [string[], number[], Row[]] = [[], [], []]
  const idOf = (text: string): number => ids.get(text) ?? list.length + texts.push(text) - 1
  let last = kind.rootRow

  function fill(parent: Row, children: ThnValue[]): void {
    for (let index = 0, before = 0; index < children.length; index++) {
      const node = children[index] as ThnValue
      const row = ++last
      if (before === 0) values[parent] = row
      else nexts[before] = row
      before = row
      kinds[row] = kindOf[node.type]
      places[row] = node.place ?? 0
      keys[row] = typeof node.key === 'string' ? idOf(node.key) : node.key === undefined ? kind.noKey : kind.numberKey
      if (node.type === 'table' || node.type === 'sum') fill(row, node.children)
      else if (node.type === 'number') values[row] = decimals.push(node.value) - 1
      else if (node.type !== 'nil') values[row] = idOf(node.value)
      if (node.type === 'name' && !constantNames.has(node.value)) otherNames.push(row)
    }
  }

  kinds[kind.rootRow] = kind.table
  fill(kind.rootRow, root.children)
  return new ThnTape(columns, texts, (index) => decimals[index] as number, otherNames)
}
