import type {Lock} from '@modwright/core/internal'
import {idsPerDll} from '@modwright/plugin-dll/internal'
import {compareText, shape, type Shape} from '@modwright/source/internal'

/** The numbers, counted from the start of the mod's own DLL, that each member of a team gives out. */
export type Ranges = Record<string, [first: number, last: number]>

const range: Shape<[number, number]> = (node, complain) => {
  const [first, last, extra] = shape.listOf(shape.integer(1, 2 ** 24))(node, complain) ?? []
  if (first !== undefined && last !== undefined && extra === undefined && first <= last) return [first, last]
  return complain(node.place, 'A range is its first and its last number, as [1000, 1999].')
}

export const ranges: Shape<Ranges> = (node, complain) => {
  const all = shape.mapOf(range)(node, complain)
  const sorted = Object.entries(all ?? {}).sort(([, left], [, right]) => left[0] - right[0])
  for (const [index, [name, [first]]] of sorted.entries()) {
    const [other, [, last] = [0, 0]] = sorted[index - 1] ?? []
    if (first <= last) complain(node.place, `The ranges of ${other} and ${name} overlap.`)
  }
  return all
}

export interface Allotment {
  /** The slot of the mod's own DLL. */
  slot: number
  ranges: Ranges
  member: string | undefined
  /** Ids that are in use without being in the lock. */
  isTaken(id: number): boolean
}

function* freeIds(lock: Lock, {slot, ranges, member, isTaken}: Allotment): Generator<number, undefined> {
  const locked = new Set(lock.all().map(({id}) => id))
  const own = member !== undefined && Object.hasOwn(ranges, member) ? ranges[member] : undefined
  const others = own ? [] : Object.values(ranges)
  for (let number = own?.[0] ?? 1; number <= (own?.[1] ?? Infinity); number++) {
    const id = slot * idsPerDll + number
    // Windows has no resource number 0.
    const usable = number % idsPerDll !== 0 && !others.some(([first, last]) => number >= first && number <= last)
    if (usable && !locked.has(id) && !isTaken(id)) yield id
  }
}

/** Gives each new key the lowest id that was never used. Gives back the keys for which the member's range had none. */
export function assignIds(keys: string[], lock: Lock, allotment: Allotment): string[] {
  const fresh = keys
    .filter((key) => lock.idOf(key) === undefined)
    .sort((left, right) => compareText(left.toLowerCase(), right.toLowerCase()))
  const free = freeIds(lock, allotment)
  return fresh.filter((key) => {
    const id = free.next().value
    if (id !== undefined) lock.set(key, id)
    return id === undefined
  })
}
