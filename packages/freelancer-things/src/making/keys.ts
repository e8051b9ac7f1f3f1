import type {PluginKey, PluginKeys} from '@modwright/core'
import type {Keys, Thing} from './thing.ts'

export const word = (about: string, names?: string): PluginKey => ({type: 'word', about, names})
export const number = (about: string): PluginKey => ({type: 'number', about})
export const numbers = (about: string): PluginKey => ({type: 'numbers', about})
export const amounts = (about: string, names: string): PluginKey => ({type: 'amounts', about, names})

export const nickname = word('What other files call it. Players never see it.')
export const name: PluginKey = {type: 'name', about: 'What players read.'}
export const card: PluginKey = {type: 'card', about: 'Its infocard, in Markdown. By default, just its name.'}
export const set: PluginKey = {type: 'lines', about: "Keys of the game's own. Each goes to the part that has it."}
export const like = (names: string, takes: string): PluginKey =>
  word(`The ${names} that it starts as. It takes ${takes}.`, names)

export const common = (names: string, takes: string): PluginKeys => ({
  nickname,
  like: like(names, takes),
  name,
  card,
  set,
})

/** A key that must have so many numbers, or as few as `least`. */
export function counted(
  thing: Thing<unknown>,
  keys: Keys,
  given: number[],
  example: number[],
  least = example.length,
): number[] {
  if (given.length !== example.length && given.length !== least)
    thing.refuse(
      keys,
      `This takes ${least === example.length ? '' : `${least} or `}${example.length} numbers.`,
      `Write it as [${example.join(', ')}].`,
    )
  return given
}

export function within(thing: Thing<unknown>, keys: Keys, given: number, least: number, most: number): number {
  if (!Number.isInteger(given) || given < least || given > most)
    thing.refuse(keys, `This must be a whole number from ${least} to ${most}.`)
  return given
}

/** One whole number, or the first and the last of a range. */
export function rangeOf(
  thing: Thing<unknown>,
  keys: Keys,
  given: number[],
  least: number,
  most: number,
): [number, number] {
  const [first = least, last = first] = counted(thing, keys, given, [least, least + 2], 1).map((each) =>
    within(thing, keys, each, least, most),
  )
  if (first > last) thing.refuse(keys, 'The smaller number comes first.')
  return [first, last]
}

export function positive(thing: Thing<unknown>, keys: Keys, given: number): number {
  return given > 0 ? given : thing.refuse(keys, 'This must be more than 0.')
}
