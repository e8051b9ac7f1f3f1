import type {Job, Reach, Slice} from '@modwright/core/internal'
import {
  dataOf,
  guessedKind,
  keep,
  keyIn,
  routeTablesBeside,
  schemaFor,
  setOf,
  setsDefinedBy,
  siteOf,
  valuesOf,
  words,
  type KeptSection,
  type KeySchema,
  type KindSchema,
  type SectionSchema,
  type Value,
} from '@modwright/freelancer-model/internal'
import {skimBini, type Picker} from '@modwright/plugin-bini/internal'
import type {IniEntry, IniSection} from '@modwright/plugin-ini/internal'
import {limits, remember} from '@modwright/source/internal'
import {noteNames} from './entry.ts'
import {keptKeys} from './kept-keys.ts'

/** The facts of a file of the base, as the game reads it: nothing is checked, and no slip is put right. */
export function noteUnchecked(
  sections: IniSection[],
  kind: KindSchema,
  job: Job,
  wants: {references: boolean; sections: boolean},
): void {
  const {facts} = job
  sections.forEach(({name, place = 0, children}) => {
    const schema = kind.sections.get(name.toLowerCase())
    if (!schema) return
    const wanted = wants.sections ? keptKeys(schema) : undefined
    const kept: KeptSection | undefined = wanted && [Math.abs(place), place]
    for (let index = 0; index < children.length; index++) {
      const entry = children[index] as IniEntry
      const key = keyIn(schema, entry.key)
      if (key && (wants.references || leadsOn(key)))
        noteNames(entry, valuesOf(key, entry.values), job.path, facts, !wants.references)
      if (key && kept && wanted?.has(key.lowerName)) keep(kept, entry, key.lowerName)
    }
    // A copy has no room to grow, and is half the size.
    if (kept) (dataOf(facts)[`[${name.toLowerCase()}]`] ??= []).push(kept.slice() as KeptSection)
  })
}

const leading = new WeakMap<KeySchema, boolean>()

/** Whether a key can define a name or lead to a file. */
export function leadsOn(key: KeySchema): boolean {
  return (
    leading.get(key) ??
    remember(leading, key, () => !!key.variant || key.values.some(({defines, reaches}) => defines ?? reaches))
  )
}

/** The names of a base's file that are read only when they are asked for. */
const isDeferred = (set: string): boolean => setOf(set).scope === 'file' || !!setOf(set).isSeldomUsed

const deferredSets = new Map<string, string[]>()

function keysFor(section: SectionSchema, slice: Slice | undefined): Set<string> | undefined {
  if (slice?.startsWith('data:'))
    return slice.startsWith(`data:[${section.name.toLowerCase()}]`) ? keptKeys(section) : undefined
  const [sort, name = ''] = slice?.split(':') ?? []
  const gives = ({defines, reaches, site}: Value): unknown => {
    if (!slice) return reaches ?? defines?.some((set) => !isDeferred(set))
    return sort === 'references' ? site && siteOf(site).to === name : defines?.some((set) => set === name)
  }
  const keys = [...section.keys].filter(([, key]) => key.variant || key.values.some(gives))
  return keys.length > 0 ? new Set(keys.map(([name]) => name)) : undefined
}

const pickers = new WeakMap<KindSchema, Map<Slice | undefined, Picker>>()

function pickerFor(kind: KindSchema, slice: Slice | undefined): Picker {
  const bySection = new Map<string, ReturnType<Picker> | false>()
  const keyTest = (name: string): ReturnType<Picker> | false => {
    const section = kind.sections.get(name.toLowerCase())
    const keys = section && keysFor(section, slice)
    return keys ? (key) => keys.has(key.toLowerCase()) : false
  }
  return (name) => (bySection.get(name) ?? remember(bySection, name, () => keyTest(name))) || undefined
}

/** No message can stand on a line of the base that names a file again. */
function withoutRepeats(reaches: Reach[]): Reach[] {
  const kinds = new Map<string, string>()
  return reaches.filter(({path, kind}) => kinds.get(path) !== kind && kinds.set(path, kind))
}

/** Reads from BINI just the entries that one slice needs, or those that define names and lead to files. */
export function skimIni(job: Job, slice: Slice | undefined): boolean {
  if (job.sources[0]?.member || job.kinds.includes(guessedKind)) return false
  const kind = schemaFor(job.settings.options).of(job.kinds)
  const pick = remember(
    remember(pickers, kind, () => new Map()),
    slice,
    () => pickerFor(kind, slice),
  )
  // As in `data:[object] base dock_with`.
  const [, wholeName, keys] = /^data:(\[.*\]) (.*)/.exec(slice ?? '') ?? []
  const [needed, verdicts] = [words(keys ?? ''), new Map<string, boolean>()]
  const isNeeded = (key: string): boolean =>
    verdicts.get(key) ?? remember(verdicts, key, () => needed.includes(key.toLowerCase()))
  const sections = job.readRanges((read, size) =>
    size > limits.parsedFileBytes
      ? undefined
      : skimBini(read(0, size), job.settings.codePage, pick, keys ? isNeeded : undefined),
  )
  if (!sections) return false
  noteUnchecked(sections, kind, job, {
    references: !!slice?.startsWith('references:'),
    sections: !!slice?.startsWith('data:'),
  })
  if (wholeName) job.facts.data = {[`${wholeName} ${keys}`]: job.facts.data[wholeName] ?? []}
  if (!slice)
    job.facts.deferred = job.kinds.flatMap((each) =>
      remember(deferredSets, each, () => [...setsDefinedBy(each)].filter(isDeferred)),
    )
  if (!slice && job.kinds.includes('equipment'))
    dataOf(job.facts).definers = [...new Set(sections.map(({name}) => name.toLowerCase()))]
  job.facts.reaches = withoutRepeats(job.facts.reaches)
  if (job.kinds.includes('universe')) job.facts.reaches.push(...routeTablesBeside(job.path))
  // Only some of the entries were read, so the other slices are not whole.
  for (const target of Object.keys(job.facts.references))
    if (slice !== `references:${target}`) Reflect.deleteProperty(job.facts.references, target)
  return true
}
