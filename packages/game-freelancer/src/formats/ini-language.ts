import type {Job} from '@modwright/core/internal'
import {
  belongingIn,
  keyIn,
  schemaFor,
  sectionBelow,
  valueAt,
  valuesOf,
  type Value,
} from '@modwright/freelancer-model/internal'
import {biniParse} from '@modwright/plugin-bini'
import {filesBeside, iniParse, iniYamlParse, type IniEntry, type PatchOptions} from '@modwright/plugin-ini/internal'

export const parsers = {text: iniParse, bini: biniParse, yaml: iniYamlParse}

/** What copies and expressions need to know of this game. */
export function languageOf(job: Job): PatchOptions {
  const schema = schemaFor(job.settings.options)
  const kind = schema.of(job.kinds)
  const isLoaded = kind.sections.size > 0
  function specsOf(section: string, {key, values}: IniEntry): Value[][] {
    const own = schema.sectionsFor(job.kinds, section).flatMap((each) => keyIn(each, key) ?? [])
    return (own.length > 0 || isLoaded ? own : schema.keysNamed(key.toLowerCase())).map((each) =>
      valuesOf(each, values),
    )
  }
  return {
    belongsTo:
      isLoaded || job.isPatched ? belongingIn(kind) : belongingIn(schema.of(['ships', 'solar', 'mbases', 'fuses'])),
    isInteger(section, entry, index) {
      const all = specsOf(section, entry)
      return all.length > 0 && all.every((specs) => valueAt(specs, index)?.type === 'int')
    },
    countOf(section, entry) {
      const counts = specsOf(section, entry).map(usualCount)
      if (counts.length === 0) return undefined
      return [Math.min(...counts.map(([least]) => least)), Math.max(...counts.map(([, most]) => most))]
    },
    keysOf(section) {
      const all = schema.sectionsFor(job.kinds, section)
      return all.length > 0 && !all.some(({open}) => open) ? all.flatMap(({keys}) => [...keys.keys()]) : undefined
    },
    sectionBelow: (name) => sectionBelow(job.kinds, name),
    readOther: filesBeside(job),
  }
}

/** Values that the game only puts up with, after those that it needs, do not count. */
function usualCount(specs: Value[]): [least: number, most: number] {
  const last = specs.at(-1)
  const isSurplus = specs.length > 1 && last?.many && last.optional
  const most = isSurplus ? specs.length - 1 : last?.many ? Infinity : specs.length
  return [specs.filter(({optional}) => !optional).length, most]
}
