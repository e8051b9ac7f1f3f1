import {query, type ScannedFile, type World} from '@modwright/core/internal'
import {pushTo, remember, type Place, type Severity} from '@modwright/source/internal'
import {siteOf, type IfMissing, type Site} from '../schema/site.ts'

export interface Reference<To extends Site['to']> {
  file: ScannedFile
  place: Place
  text: string
  site: Extract<Site, {to: To}>
}

const usersByTarget = query((world: World) => {
  const users = new Map<string, ScannedFile[]>()
  for (const file of world.files.values()) for (const to of targetsOf(file)) pushTo(users, to, file)
  return users
})

const targets = new WeakMap<ScannedFile, string[]>()

function targetsOf(file: ScannedFile): string[] {
  return remember(targets, file, () => [...new Set(Object.keys(file.facts.references).map((key) => siteOf(key).to))])
}

/** The files that use names, paths or texts. The base's are left out unless asked for: their faults are not the author's. */
export const usersOf = query((world: World, to: Site['to'], withBase: boolean) =>
  (usersByTarget(world).get(to) ?? []).filter(({unit}) => withBase || unit.own || world.base === 'itself'),
)

/** A file's uses that fail the test for their site. It mostly uses a name many times, so each is tested once. */
export function failingReferences<To extends Site['to']>(
  file: ScannedFile,
  to: To,
  testFor: (site: Reference<To>['site']) => (text: string) => boolean,
): Reference<To>[] {
  const failing: Reference<To>[] = []
  for (const [key, {names, places}] of Object.entries(file.facts.references)) {
    const site = siteOf(key) as Reference<To>['site']
    if (site.to !== to) continue
    const fails = testFor(site)
    const failed = new Set([...new Set(names)].filter(fails))
    for (const [index, text] of failed.size > 0 ? names.entries() : []) {
      if (failed.has(text)) failing.push({file, place: places[index] as Place, text, site})
    }
  }
  return failing
}

export const consequences: Record<IfMissing, {severity: Severity; effect: string}> = {
  crash: {severity: 'error', effect: 'The game crashes when it needs it.'},
  broken: {severity: 'error', effect: 'What depends on it does not work.'},
  harmless: {severity: 'warning', effect: 'The game goes on without it.'},
}
