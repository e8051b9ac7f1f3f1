import {outranks, parseWith, sees, type Job, type ModName} from '@modwright/core/internal'
import {
  dataOf,
  gamePath,
  keyIn,
  keyOfMod,
  schemaFor,
  siteOf,
  valueAt,
  valuesOf,
  type KeySchema,
} from '@modwright/freelancer-model/internal'
import {biniParse, isBini} from '@modwright/plugin-bini'
import {idsPerDll, isCardPath} from '@modwright/plugin-dll/internal'
import {iniParse, type IniRoot} from '@modwright/plugin-ini'
import {
  copyOfEntry,
  placeOfValue,
  readYamlSource,
  Section,
  undoesLines,
  valueKey,
  type IniEntry,
  type IniSection,
  type MergeOptions,
  type PatchOptions,
} from '@modwright/plugin-ini/internal'
import {andThen, hasErrors, placeAt, sameName, type MaybeAsync} from '@modwright/source/internal'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {assetTags} from '../assets/tags.ts'
import {firstFreeSlot} from './combine-options.ts'
import {languageOf} from './ini-language.ts'

// What it takes to combine the changes of several mods to one INI file.

const namesAFile = ({tags, values}: IniEntry, index: number): boolean => {
  const tag = tags?.[index] ?? ''
  return tag === 'text' || assetTags.includes(tag) || (/card/.test(tag) && isCardPath(values[index] ?? ''))
}

export function mergeOptionsOf(job: Job, {belongsTo, onDrop}: PatchOptions): MergeOptions {
  const {settings, kinds} = job
  const specsOf = (section: string, key: string): KeySchema[] =>
    schemaFor(settings.options)
      .sectionsFor(kinds, section)
      .flatMap((each) => keyIn(each, key) ?? [])
  return {
    belongsTo,
    onDrop,
    sees: (mod, other) => sees(settings, mod, other),
    outranks: (mod, other) => outranks(settings, mod, other),
    repeats: (section, key) => specsOf(section, key).some(({repeats}) => repeats),
    isList: (section, key) =>
      specsOf(section, key).some(({values}) => values.at(-1)?.many && values.at(-1)?.type === 'word'),
    meaningOf(entry, index) {
      const [tag, value = ''] = [entry.tags?.[index], entry.values[index]]
      // BINI has a number as the float that is nearest to it.
      if (!tag) return /^-?\d*\.\d+(e-?\d+)?$/i.test(value) ? String(Math.fround(Number(value))) : valueKey(value)
      // The same path or key is another thing in another mod.
      return `${tag} ${namesAFile(entry, index) ? job.modAt(placeOfValue(entry, index)) : ''} ${value}`
    },
  }
}

/** A mod's own form of a file of the base. Nothing, if it has errors. */
export function readWhole(file: VFile, job: Job): MaybeAsync<IniSection[] | undefined> {
  const whole = (root: IniRoot): IniSection[] | undefined =>
    hasErrors(file) || file.data.isIncomplete ? undefined : root.children
  if (/\.ya?ml$/i.test(file.path)) return andThen(readYamlSource(file, languageOf(job)), whole)
  if (!isBini(file.value)) return whole(parseWith<IniRoot>([iniParse], file))
  // A place that is a byte could not say which file it is in.
  const place = placeAt(0, 0, file.data.sourceIndex)
  const sections = whole(parseWith<IniRoot>([biniParse], file))
  return sections?.map(({name, children}) =>
    Object.assign(new Section(name, place), {children: children.map((entry) => copyOfEntry(entry, place))}),
  )
}

/**
 * A required mod's DLL may get another slot than it would have by itself. So each id that may be in one becomes the key
 * of a text, which link works out.
 */
export function markRequiredIds(sections: IniSection[], job: Job): void {
  const schema = schemaFor(job.settings.options)
  const mayBeId = (value: string): boolean =>
    value.length > 4 && /^\d+$/.test(value) && Number(value) >= firstFreeSlot(job.settings) * idsPerDll
  function isId(section: string, {key, values}: IniEntry, index: number): boolean {
    const specs = schema.sectionsFor(job.kinds, section).flatMap((each) => keyIn(each, key) ?? [])
    const sites = specs.flatMap((spec) => valueAt(valuesOf(spec, values), index)?.site ?? [])
    return specs.length > 0 ? sites.some((site) => siteOf(site).to === 'text') : /(^|_)(ids|strid)(_|$)/i.test(key)
  }
  for (const {name, children} of sections) {
    for (const entry of children) {
      for (const [index, value] of entry.values.some(mayBeId) ? entry.values.entries() : []) {
        const mod = mayBeId(value) && !entry.tags?.[index] ? job.modAt(placeOfValue(entry, index)) : undefined
        if (mod === undefined || !isId(name, entry, index)) continue
        entry.tags = entry.values.map((_, at) => (at === index ? 'text' : entry.tags?.[at]))
        entry.values = entry.values.with(index, keyOfMod(mod, value))
      }
    }
  }
}

const dllLinesOf = (sections: IniSection[]): IniEntry[] =>
  sections.flatMap(({name, children}) =>
    sameName(name, 'Resources') ? children.filter(({key}) => sameName(key, 'DLL')) : [],
  )

/** Takes out the DLLs that a required mod lists after the base's. Link lists them again, in the slots that it gives them. */
export function takeOutDlls(sections: IniSection[], base: IniSection[], mod: ModName, job: Job): void {
  if (mod === undefined || !job.kinds.includes('freelancer')) return
  const [old, all] = [dllLinesOf(base), dllLinesOf(sections)]
  if (!old.every(({values: [name = '']}, index) => sameName(name, all[index]?.values[0] ?? ''))) return
  const added = all.slice(old.length)
  for (const section of added.length > 0 ? sections : [])
    section.children = section.children.filter((entry) => !added.includes(entry))
  for (const [index, entry] of added.entries()) {
    const [path, place] = [gamePath('EXE', entry.values[0] ?? ''), placeOfValue(entry, 0)]
    ;(dataOf(job.facts).requiredDlls ??= []).push({mod, path, slot: old.length + 1 + index, place})
    job.facts.reaches.push({path, kind: 'resources', place, isImplied: true})
  }
}

export function undoesIni(...files: [upper: Buffer, lower: Buffer, original: Buffer]): boolean {
  const [upper, lower, original] = files.map((value) =>
    unified()
      .use(isBini(value) ? biniParse : iniParse)
      .parse(new VFile({value, data: {isCompact: true}})),
  )
  return undoesLines(upper as IniRoot, lower as IniRoot, original as IniRoot)
}
