import type {KindSchema, SectionSchema} from '@modwright/freelancer-model/internal'
import type {IniSection} from '@modwright/plugin-ini'
import {nearest, quote} from '@modwright/source/internal'
import {differingIn, inFile} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const unknownSection = defineRule({
  id: 'unknown-section',
  severity: 'warning',
  summary:
    'Each section is one that its kind of file has. Sections of engine plugins can be added under `schema` in mod.yaml.',
  effect: 'The game skips it.',
  examples: differingIn(inFile.system, '[…]\ncolor = 20, 20, 40', 'Ambeint', 'Ambient'),
})

/** Gives the section that was meant, if that is clear. */
export function reportUnknownSection(
  section: IniSection,
  kind: KindSchema,
  report: FileReport,
): SectionSchema | undefined {
  if (kind.open) return undefined
  const knows = (schema: SectionSchema): boolean =>
    section.children.length > 0 && section.children.every(({key}) => schema.keys.has(key.toLowerCase()))
  const meant =
    kind.sections.get(nearest(section.name, kind.sections.keys())[0] ?? '') ?? [...kind.sections.values()].find(knows)
  if (section.name === '')
    report(section, 'These lines stand above the first section.', {fix: meant && `Put [${meant.name}] above them.`})
  else {
    const fix = meant
      ? `Did you mean \`${meant.name}\`?`
      : 'If an engine plugin reads it, add it under `schema` in mod.yaml.'
    const [known] = kind.sections.values()
    const allowance = known && {path: ['schema', known.kind, section.name], value: 'any', isDoubtful: !!meant}
    report(section, `The game reads no section ${quote(section.name)} in this kind of file.`, {fix, allowance})
  }
  return meant
}
