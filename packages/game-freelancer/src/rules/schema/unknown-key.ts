import type {KeySchema, KindSchema, SectionSchema} from '@modwright/freelancer-model/internal'
import type {IniEntry, IniSection} from '@modwright/plugin-ini'
import {Entry} from '@modwright/plugin-ini/internal'
import {nearest, quote, remember} from '@modwright/source/internal'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

const givenKeys = new WeakMap<IniSection, Set<string>>()

const keysIn = (section: IniSection): Set<string> =>
  remember(givenKeys, section, () => new Set(section.children.map(({key}) => key.toLowerCase())))

/** As `schema` in mod.yaml would have it. */
function typeOf([value = '', ...more]: string[]): string {
  if (more.length > 0 || value === '') return 'any'
  return /^(true|false)$/i.test(value) ? 'flag' : Number.isNaN(Number(value)) ? 'word' : 'number'
}

export const unknownKey = defineRule({
  id: 'unknown-key',
  severity: 'warning',
  summary: 'Each key is one that its section has. Keys of engine plugins can be added under `schema` in mod.yaml.',
  effect: 'The game skips the line.',
  examples: differingIn(
    inFile.system,
    object('Li01_buoy', 'archetype = smallstation1', '… = li_p_grp'),
    'reputaton',
    'reputation',
  ),
})

/** Gives the key that was meant, and the entry as it was meant, if that is clear. */
export function reportUnknownKey(
  entry: IniEntry,
  section: IniSection,
  schema: SectionSchema,
  kind: KindSchema,
  report: FileReport,
): {key: KeySchema; entry: IniEntry} | undefined {
  const [, first = '', rest = ''] = /^([\w.]+)[\s:]+(.*)$/.exec(entry.key) ?? []
  const withoutEquals = entry.values.length === 0 ? schema.keys.get(first.toLowerCase()) : undefined
  const isGiven = (name: string): boolean => keysIn(section).has(name)
  const near = nearest(entry.key, schema.keys.keys())
  const key = withoutEquals ?? schema.keys.get(near.find((name) => !isGiven(name)) ?? near[0] ?? '')
  const isLacking = key?.required && !isGiven(key.name.toLowerCase())
  const details = {
    length: entry.key.length,
    ...(isLacking && {
      severity: 'error' as const,
      effect: 'The game skips the line, and the section does not work without it.',
    }),
  }
  if (withoutEquals) {
    report(entry, `${quote(entry.key)} has no \`=\`.`, {...details, fix: `Write \`${first} = ${rest}\`.`})
    return {
      key: withoutEquals,
      entry: new Entry(
        first,
        rest.split(',').map((value) => value.trim()),
        entry.place ?? 0,
      ),
    }
  }
  const homes = [...kind.sections.values()]
    .filter(({keys}) => keys.has(entry.key.toLowerCase()))
    .map(({name}) => `[${name}]`)
  const otherwise =
    homes.length > 0
      ? `It belongs on a ${homes.toReversed().slice(0, 4).join(' or a ')}.`
      : 'If an engine plugin reads it, add it under `schema` in mod.yaml.'
  const fix = key ? `Did you mean \`${key.name}\`?` : otherwise
  const path = ['schema', schema.kind, schema.name, entry.key]
  const allowance = {path, value: typeOf(entry.values), isDoubtful: !!key || !/^[\w.]+$/.test(entry.key)}
  report(entry, `[${schema.name}] has no key ${quote(entry.key)}.`, {...details, fix, allowance})
  return key && (key.repeats || !isGiven(key.name.toLowerCase())) ? {key, entry} : undefined
}
