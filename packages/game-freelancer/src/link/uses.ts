import type {Place, ScannedFile, Severity, World} from '@modwright/core/internal'
import {siteOf, type IfMissing, type Site} from '../schema/site.ts'

export interface Use<To extends Site['to']> {
  file: ScannedFile
  place: Place
  text: string
  site: Extract<Site, {to: To}>
}

/**
 * The uses that fail a test. A file mostly uses a name many times, so the test is made once a file for each.
 * The base's files are left out unless asked for: their faults are not the author's.
 */
export function failingUses<To extends Site['to']>(
  world: World,
  to: To,
  withBase: boolean,
  fails: (text: string, site: Use<To>['site'], file: ScannedFile) => boolean,
): Use<To>[] {
  const failing: Use<To>[] = []
  for (const file of world.files.values()) {
    if (!withBase && !file.unit.own && world.base !== 'itself') continue
    for (const [key, {names, places}] of Object.entries(file.facts.uses)) {
      const site = siteOf(key) as Use<To>['site']
      if (site.to !== to) continue
      const verdicts = new Map<string, boolean>()
      for (let index = 0; index < names.length; index++) {
        const text = names[index] as string
        let failed = verdicts.get(text)
        if (failed === undefined) verdicts.set(text, (failed = fails(text, site, file)))
        if (failed) failing.push({file, place: places[index] as Place, text, site})
      }
    }
  }
  return failing
}

export const consequences: Record<IfMissing, {severity: Severity; effect: string}> = {
  crash: {severity: 'error', effect: 'The game crashes when it needs it.'},
  broken: {severity: 'error', effect: 'What depends on it does not work.'},
  harmless: {severity: 'warning', effect: 'The game goes on without it.'},
}
