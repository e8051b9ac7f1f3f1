import type {SectionSchema} from '@modwright/freelancer-model/internal'
import type {IniEntry, IniSection} from '@modwright/plugin-ini'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const missingKey = defineRule({
  id: 'missing-key',
  severity: 'error',
  summary: 'A section has the keys that it cannot do without.',
  effect: 'The game crashes, or drops the section.',
  examples: differingIn(inFile.system, object('Li01_buoy', '…'), '', 'archetype = smallstation1'),
})

export function checkRequiredKeys(
  section: IniSection,
  schema: SectionSchema,
  /** The first entry of each key, by the key's index. */
  seen: (IniEntry | undefined)[],
  report: FileReport,
): void {
  // A header with all its lines commented out is a way to switch it off, and one that inherits may have any key from elsewhere.
  const inherit = schema.keys.get('inherit')
  if (section.children.length === 0 || (inherit && seen[inherit.index])) return
  for (const key of schema.required) {
    const entry = seen[key.index]
    if (!entry) report(section, `This [${schema.name}] has no \`${key.name}\`.`, {fix: 'Add it.'})
    else if (!entry.values[0] && entry.key.toLowerCase() === key.name.toLowerCase())
      report(entry, `\`${key.name}\` has no value.`, {fix: 'Give it one.'})
  }
}
