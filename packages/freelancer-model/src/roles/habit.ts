/** The least and the most that the retail game has, the bounds that no number passes, and the size that is a surprise. */
export type Spread = [least: number, most: number, floor: number, ceiling: number, far: number]

/** What the things of one role have in the retail game. */
export interface Habits {
  count: number
  /** By key: how many have it, and what it mostly is. These are the keys that all have, and those that the role needs. */
  has?: Record<string, [count: number, usual: string]>
  /** By part or agreement: how many have it, of those that need it. */
  parts?: Record<string, [count: number, of: number]>
  /** By key, for each of its values. The last stands for the rest, if any number may follow. */
  ranges?: Record<string, (Spread | 0)[]>
  /** The keys whose values never fall from left to right. */
  rising?: string
  /** By key, for each of its values: the words that it has. With a `+` first, mods add their own. */
  words?: Record<string, string[]>
  /** By key: the value that no two lines share, counted from 1. With 0, no two whole lines are the same. */
  distinct?: Record<string, number>
}

const figure = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',')

/** As in "82 of the game's 86 gates have one". `of` is less than `all` where only some things of the role need it. */
export function howCommon(count: number, of: number, all: number, plural: string, them = 'one'): string {
  if (of < 2) return ''
  const group = of === all ? `the game's ${figure(of)} ${plural}` : `${figure(of)} such ${plural} in the game`
  if (count === of) return `All ${figure(of)} ${of === all ? '' : 'such '}${plural} of the game have ${them}.`
  return `${figure(count)} of ${group} have ${them}.`
}
