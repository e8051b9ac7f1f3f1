import type {ScannedFile} from '@modwright/core/internal'
import type {Place, Severity} from '@modwright/source/internal'
import {siteOf, type IfMissing, type Site} from '../schema/site.ts'
import type {Model} from './model.ts'

export interface Reference<To extends Site['to']> {
  file: ScannedFile
  place: Place
  text: string
  site: Extract<Site, {to: To}>
}

/** The files that use names, paths or texts. The base's are left out unless asked for: their faults are not the author's. */
export function usersOf({world, isThorough}: Model, to: Site['to'], withBase = false): readonly ScannedFile[] {
  if (!isThorough && !withBase) return world.ownFilesWith(`references:${to}`)
  return [...world.files.values()].filter(
    ({format}) => format.name === 'ini' || (format.name === 'thn' && to === 'name'),
  )
}

/** A file's uses that fail the test for their site. It mostly uses a name many times, so each is tested once. */
export function failingReferences<To extends Site['to']>(
  file: ScannedFile,
  to: To,
  withOldLines: boolean,
  testFor: (site: Reference<To>['site']) => (text: string) => boolean,
): Reference<To>[] {
  const failing: Reference<To>[] = []
  for (const [key, {names, places}] of Object.entries(file.references(to, withOldLines))) {
    const site = siteOf(key) as Reference<To>['site']

    const fails = testFor(site)
    const verdicts = new Map<string, boolean>()
    for (let index = 0; index < names.length; index++) {
      const text = names[index] as string
      let verdict = verdicts.get(text)
      if (verdict === undefined) verdicts.set(text, (verdict = fails(text)))
      if (verdict) failing.push({file, place: places[index] as Place, text, site})
    }
  }
  return failing
}

export const consequences: Record<IfMissing, {severity: Severity; effect: string}> = {
  crash: {severity: 'error', effect: 'The game crashes when it needs it.'},
  broken: {severity: 'error', effect: 'What depends on it does not work.'},
  unreached: {severity: 'note', effect: 'The game never gets to this line.'},
  harmless: {severity: 'warning', effect: 'The game goes on without it.'},
}
