import {isGenerated, type GeneratedLayer, type Job} from '@modwright/core/internal'
import {dataOf} from '@modwright/freelancer-model/internal'
import {
  applyLayer,
  type IniEntry,
  type IniRoot,
  type IniSection,
  type PatchOptions,
} from '@modwright/plugin-ini/internal'
import {andThen, hasErrors, quote, sameName, sourceOf, type MaybeAsync} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {layPaths} from '../shorthand/paths.ts'
import {languageOf} from './ini-language.ts'

export const cutsOf =
  (job: Job): PatchOptions['onDrop'] =>
  ({key, values, place = 0}, cause) =>
    (dataOf(job.facts).cuts ??= []).push([values[0]?.toLowerCase() ?? '', cause, place, key.toLowerCase()])

/** Two generators have set one key. */
interface Clash {
  section: IniSection
  old: IniEntry[]
  given: IniEntry[]
}

const valuesOf = (lines: IniEntry[]): string => lines.map(({values}) => values.join(', ')).join('; ')

function applyGenerated(root: IniRoot, layer: GeneratedLayer, job: Job, clashes: Clash[]): MaybeAsync<IniRoot> {
  const {items, file} = job.changesOf(layer)
  const writerOf = ([line]: IniEntry[]): string | undefined => job.originAt(line?.place ?? 0)?.writer
  const mayReplace: PatchOptions['mayReplace'] = (section, old, given) => {
    const isRival = writerOf(old)?.startsWith(layer.stage) && writerOf(old) !== writerOf(given)
    if (isRival && !sameName(valuesOf(old), valuesOf(given))) clashes.push({section, old, given})
    return !old.some(({place = 0, values}) => sourceOf(place) === 1 && values.some(Boolean))
  }
  // What a change does not find may be in the part that could not be read.
  const source = job.source()
  if (layer.isPartial || (source && (hasErrors(source) || source.data.isIncomplete))) file.data.isIncomplete = true
  return applyLayer(root, file, {...languageOf(job), onDrop: cutsOf(job), mayReplace}, items)
}

/** The author's patch settles a clash by setting the key, or by taking it or its section out. */
function reportClashes({children}: IniRoot, clashes: Clash[], job: Job): void {
  const sections = new Set(clashes.length > 0 ? children : [])
  for (const {section, old, given} of clashes) {
    const {key, place = 0} = given[0] as IniEntry
    const line = section.children.find((entry) => sameName(entry.key, key))
    if (!sections.has(section) || !line || !job.originAt(line.place ?? 0)?.writer) continue
    job.report({
      rule: 'generated-twice',
      place,
      text: `This sets ${quote(key)} to ${quote(valuesOf(given))}, and another sets it to ${quote(valuesOf(old))}.`,
      fix: `Change one of them, or set it yourself in a patch of ${job.path}.`,
      relatedLines: [{place: old[0]?.place ?? 0, text: 'This is the other.'}],
    })
  }
}

function applyPatch(root: IniRoot, patch: VFile, job: Job): MaybeAsync<IniRoot> {
  const source = job.source()
  const isBroken = !!source && (hasErrors(source) || !!source.data.isIncomplete)
  if ((isBroken && !job.isPatched) || layerOf(job, 'expand')?.isPartial) patch.data.isIncomplete = true
  const below = !source || (isBroken && job.isPatched) ? undefined : root
  return applyLayer(below, patch, {...languageOf(job), onDrop: cutsOf(job)})
}

const layerOf = (job: Job, stage: GeneratedLayer['stage']): GeneratedLayer | undefined =>
  job.layers.filter(isGenerated).find((layer) => layer.stage === stage)

/** Writes out the sections that stand for many. Those that are generated come first, so that a patch can edit each. */
export function withPaths(root: IniRoot, job: Job): IniRoot {
  layPaths(
    root,
    job.kinds.includes('system'),
    (place, text, fix) => void job.report({rule: 'invalid-source', place, text, fix}),
  )
  return root
}

function withGenerated(root: IniRoot, job: Job, stage: GeneratedLayer['stage'], patch?: VFile): MaybeAsync<IniRoot> {
  const [layer, clashes] = [layerOf(job, stage), [] as Clash[]]
  return andThen(layer ? applyGenerated(root, layer, job, clashes) : root, (generated) =>
    andThen(
      patch ? applyPatch(layer ? withPaths(generated, job) : generated, patch, job) : generated,
      (patched) => (reportClashes(patched, clashes, job), patched),
    ),
  )
}

/** Lays what declarations expand to over the file, and the author's patch over that. */
export const iniLayers: Plugin<[Job], IniRoot> = (job) => (root) => withGenerated(root, job, 'expand', job.patch())

/** Lays what is derived over all the rest. */
export const iniDerived: Plugin<[Job], IniRoot> = (job) => (root) => withGenerated(root, job, 'derive')
