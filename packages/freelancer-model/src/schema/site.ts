import type {Table} from '@modwright/plugin-dll/internal'
import type {ContentName} from './contents.ts'
import type {Scope, SetName} from './sets.ts'

/** What the game does when a name leads nowhere. It decides between an error and a warning. */
export type IfMissing = 'crash' | 'broken' | 'harmless' | 'unreached'

/** What a value must name. */
export type Site =
  | {to: 'name'; sets: SetName[]; ifMissing: IfMissing; scope?: Scope}
  | {to: 'text'; table: Table | 'either'; ifMissing: IfMissing}
  | {to: 'file'; from: string; holds: ContentName; ifMissing: IfMissing}

/** A site goes into facts as a string that says all of it, so that link needs no schema to check a use. */
export function siteKey(site: Site): string {
  return JSON.stringify(site)
}

const parsed = new Map<string, Site>()

export function siteOf(key: string): Site {
  let site = parsed.get(key)
  if (!site) parsed.set(key, (site = JSON.parse(key) as Site))
  return site
}
