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

/** A file's uses that fail the test for their site. */
export function failingReferences<To extends Site['to']>(
  file: ScannedFile,
  to: To,
  withOldLines: boolean,
  testFor: (site: Reference<To>['site']) => (text: string) => boolean,
): Reference<To>[] {
  const failing: Reference<To>[] = []
  const bySite = file.references(to, withOldLines, (key) => testFor(siteOf(key) as Reference<To>['site']))
  for (const key in bySite) {
    const site = siteOf(key) as Reference<To>['site']
    const {names, places} = bySite[key] as (typeof bySite)[string]
    names.forEach((text, index) => failing.push({file, place: places[index] as Place, text, site}))
  }
  return failing
}

export const consequences: Record<IfMissing, {severity: Severity; effect: string}> = {
  crash: {severity: 'error', effect: 'The game crashes when it needs it.'},
  broken: {severity: 'error', effect: 'What depends on it does not work.'},
  unreached: {severity: 'note', effect: 'The game never gets to this line.'},
  harmless: {severity: 'warning', effect: 'The game goes on without it.'},
}
