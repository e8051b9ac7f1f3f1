import type {KindSchema, SectionSchema} from '@modwright/freelancer-model/internal'
import type {IniEntry, IniSection} from '@modwright/plugin-ini'
import {Section} from '@modwright/plugin-ini/internal'
import {quote, sameName} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const lostHeader = defineRule({
  id: 'lost-header',
  severity: 'error',
  summary: 'A section has one `nickname`. A second means that the header of another section was lost.',
  effect: 'The two are read as one, and one of them does not exist.',
  examples: differingIn(
    inFile.goods,
    lines(
      '[Good]',
      'nickname = commodity_spice',
      'equipment = commodity_gold',
      'category = commodity',
      '…',
      'nickname = commodity_tea',
      'equipment = commodity_gold',
      'category = commodity',
    ),
    '',
    '[Good]',
  ),
})

function bestFit(entries: IniEntry[], usual: SectionSchema, kind: KindSchema): SectionSchema {
  const fit = ({keys}: SectionSchema): number => entries.filter(({key}) => keys.has(key.toLowerCase())).length
  return [...kind.sections.values()].reduce((best, each) => (fit(each) > fit(best) ? each : best), usual)
}

/** Gives the sections that the author meant, so that the lost header is the only thing reported. */
export function splitAtLostHeaders(
  section: IniSection,
  schema: SectionSchema,
  kind: KindSchema,
  report: FileReport,
): [IniSection, SectionSchema][] {
  const lead = schema.required.find(({leads}) => leads)?.lowerName
  const leaders = lead === undefined ? [] : section.children.filter(({key}) => sameName(key, lead))
  if (leaders.length < 2) return [[section, schema]]
  const starts = leaders.filter(
    (entry, index) => index > 0 && entry.values[0]?.toLowerCase() !== leaders[index - 1]?.values[0]?.toLowerCase(),
  )
  if (starts.length === 0) return [[section, schema]]
  const isStart = new Set(starts)
  const cuts = [0, ...section.children.flatMap((entry, index) => (isStart.has(entry) ? index : []))]
  return cuts.map((cut, index) => {
    const children = section.children.slice(cut, cuts[index + 1])
    const start = starts[index - 1]
    const meant = start ? bestFit(children, schema, kind) : schema
    if (start) {
      const problem = `This section already has a ${quote(start.key)}, so ${quote(start.values[0] ?? '')} has lost its header.`
      report(start, problem, {fix: `Put [${meant.name}] above this line.`})
    }
    return [Object.assign(new Section(meant.name, (start ?? section).place ?? 0), {children}), meant]
  })
}
