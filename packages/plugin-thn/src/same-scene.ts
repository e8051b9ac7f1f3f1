import {numberOf} from './constants.ts'
import type {ThnRoot, ThnValue} from './tree.ts'

function sameValue(left: ThnValue, right: ThnValue | undefined): boolean {
  if (!right) return false
  const number = numberOf(left)
  if (number !== undefined) return Object.is(number, numberOf(right))
  if (left.type === 'table' || left.type === 'sum') return right.type === left.type && sameChildren(left, right)
  return left.type === right.type && ('value' in left && left.value) === ('value' in right && right.value)
}

/** By key, where list items count from 1 and a key that is given twice has its later value. */
function byKey({children}: {children: ThnValue[]}): Map<string | number, ThnValue> {
  let index = 0
  return new Map(children.map((child) => [child.key ?? ++index, child]))
}

function sameChildren(left: {children: ThnValue[]}, right: {children: ThnValue[]}): boolean {
  const [ours, theirs] = [byKey(left), byKey(right)]
  return ours.size === theirs.size && [...ours].every(([key, value]) => sameValue(value, theirs.get(key)))
}

/** Whether the engine gets the same from both, with each constant as its number. */
export function sameScene(left: ThnRoot, right: ThnRoot): boolean {
  return sameChildren(left, right)
}
