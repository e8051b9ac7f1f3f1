import {PlacedNode, type Place} from '@modwright/source/internal'
import type {Node} from 'unist'

interface ThnNode extends Node {
  /** Where it stands; `position` is worked out from this. */
  place?: Place
  /** Its key in the table that holds it, or the global that it is assigned to. List items have none. */
  key?: string | number | undefined
  /** The comments that stand before it in a text scene. */
  comments?: string[] | undefined
}

export interface ThnNumber extends ThnNode {
  type: 'number'
  value: number
}

export interface ThnString extends ThnNode {
  type: 'string'
  value: string
}

/** A global, such as `CAMERA`. It stays a name, because not all of their numbers are known for certain. */
export interface ThnName extends ThnNode {
  type: 'name'
  value: string
}

export interface ThnNil extends ThnNode {
  type: 'nil'
}

/** Flags added together. */
export interface ThnSum extends ThnNode {
  type: 'sum'
  children: ThnValue[]
}

export interface ThnTable extends ThnNode {
  type: 'table'
  children: ThnValue[]
}

export type ThnValue = ThnNumber | ThnString | ThnName | ThnNil | ThnSum | ThnTable

export interface ThnRoot extends Node {
  type: 'root'
  /** The globals that the scene sets. */
  children: ThnValue[]
  /** The comments after the last of them. */
  comments?: string[] | undefined
  /** The scene is a program, not plain data. It is never run, so it has no children and is written as it was read. */
  program?: {place: Place; source: Uint8Array}
}

/** All values share one class, so that the engine gives them one shape. */
class Value extends PlacedNode {
  key: string | number | undefined = undefined
  comments: string[] | undefined = undefined

  constructor(
    readonly type: ThnValue['type'],
    readonly value: string | number | undefined,
    readonly children: ThnValue[] | undefined,
    public place: Place,
  ) {
    super()
  }

  protected endPlace(): Place {
    let last = this as {children?: ThnValue[] | undefined; place?: Place; value?: unknown}
    while (last.children?.length) last = last.children.at(-1) as ThnValue
    const place = last.place ?? this.place
    return place < 0 ? place - 1 : place + String(last.value ?? '{}').length
  }
}

export const make = {
  number: (value: number, place: Place) => new Value('number', value, undefined, place) as ThnNumber,
  string: (value: string, place: Place) => new Value('string', value, undefined, place) as ThnString,
  name: (value: string, place: Place) => new Value('name', value, undefined, place) as ThnName,
  nil: (place: Place) => new Value('nil', undefined, undefined, place) as ThnNil,
  sum: (terms: ThnValue[], place: Place) => new Value('sum', undefined, terms, place) as ThnSum,
  table: (children: ThnValue[], place: Place) => new Value('table', undefined, children, place) as ThnTable,
}

export function keyed(key: string | number, value: ThnValue): ThnValue {
  value.key = key
  return value
}

export function add(left: ThnValue, right: ThnValue): ThnSum {
  const sum = left.type === 'sum' ? left : make.sum([left], left.place ?? 0)
  for (const term of right.type === 'sum' ? right.children : [right]) sum.children.push(term)
  return sum
}

export function field(table: ThnValue | ThnRoot | undefined, key: string): ThnValue | undefined {
  if (table?.type !== 'table' && table?.type !== 'root') return undefined
  const {children} = table
  for (let index = children.length - 1; index >= 0; index--) {
    const child = children[index] as ThnValue
    if (child.key === key) return child
  }
  return undefined
}

const isItem = ({key}: ThnValue): boolean => key === undefined

export function items(table: ThnValue | undefined): readonly ThnValue[] {
  if (table?.type !== 'table') return []
  const {children} = table
  for (let index = 0; index < children.length; index++)
    if ((children[index] as ThnValue).key !== undefined) return children.filter(isItem)
  return children
}

/** A scene dumped from memory keys its lists 1, 2, 3 in any order. This makes them lists again. */
export function restoreList(table: ThnTable): void {
  const {children} = table
  if (!children.some(({key}) => typeof key === 'number')) return
  // Dumps mostly have them in order, and then the keys only need to go.
  if (children.every(({key}, index) => key === index + 1)) {
    for (const child of children) child.key = undefined
    return
  }
  const list = [...items(table)]
  const byKey = new Map<string | number, ThnValue>()
  for (const child of children) if (child.key !== undefined) byKey.set(child.key, child)
  for (let next = byKey.get(list.length + 1); next; next = byKey.get(list.length + 1)) {
    byKey.delete(list.push(next))
    next.key = undefined
  }
  table.children = [...list, ...byKey.values()]
}
