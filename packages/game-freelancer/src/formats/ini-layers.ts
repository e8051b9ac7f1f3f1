import {conflictOf, isGenerated, type Job, type ModName, type Stage, type Turn} from '@modwright/core/internal'
import {dataOf} from '@modwright/freelancer-model/internal'
import {
  applyLayer,
  mergeContributions,
  type Contribution,
  type IniEntry,
  type IniRoot,
  type IniSection,
  type PatchOptions,
} from '@modwright/plugin-ini/internal'
import {
  andThen,
  hasErrors,
  inTurn,
  placeAt,
  quote,
  sameName,
  sourceOf,
  type MaybeAsync,
  type Place,
  type YamlNode,
} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {layPaths} from '../shorthand/paths.ts'
import {languageOf} from './ini-language.ts'
import {markRequiredIds, mergeOptionsOf, readWhole, takeOutDlls} from './ini-mods.ts'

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

type OnDrop = PatchOptions['onDrop']

const isUnreadable = (source: VFile | undefined): boolean =>
  !!source && (hasErrors(source) || !!source.data.isIncomplete)

function isInPatch(job: Job, place: Place): boolean {
  const source = job.sources[sourceOf(place)]
  return !!source && !source.isWhole && job.layers.includes(source)
}

function applyGenerated(
  root: IniRoot,
  {items, file}: {items: YamlNode[]; file: VFile},
  stage: Stage,
  job: Job,
  clashes: Clash[],
  onDrop: OnDrop,
): MaybeAsync<IniRoot> {
  const writerOf = ([line]: IniEntry[]): string | undefined => job.originAt(line?.place ?? 0)?.writer
  const mayReplace: PatchOptions['mayReplace'] = (section, old, given) => {
    const isOfOneMod = job.modAt(old[0]?.place ?? 0) === job.modAt(given[0]?.place ?? 0)
    const isRival =
      writerOf(old)?.startsWith(stage) && writerOf(old) !== writerOf(given) && (isOfOneMod || stage === 'derive')
    if (isRival && !sameName(valuesOf(old), valuesOf(given))) clashes.push({section, old, given})
    return stage === 'expand' || !old.some(({place = 0, values}) => isInPatch(job, place) && values.some(Boolean))
  }
  // What a change does not find may be in the part that could not be read.
  if (isUnreadable(job.source())) file.data.isIncomplete = true
  return applyLayer(root, file, {...languageOf(job), onDrop, mayReplace}, items)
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

function applyPatch(root: IniRoot, patch: VFile, job: Job, onDrop: OnDrop): MaybeAsync<IniRoot> {
  const source = job.source()
  const isBroken = isUnreadable(source)
  if (
    (isBroken && !job.isPatched) ||
    job.layers.some((layer) => isGenerated(layer) && layer.stage === 'expand' && layer.isPartial)
  )
    patch.data.isIncomplete = true
  const below = !source || (isBroken && job.isPatched) ? undefined : root
  return applyLayer(below, patch, {...languageOf(job), onDrop})
}

/** Writes out the sections that stand for many. Those that are generated come first, so that a patch can edit each. */
export function withPaths(root: IniRoot, job: Job): IniRoot {
  layPaths(
    root,
    job.kinds.includes('system'),
    (place, text, fix) => void job.report({rule: 'invalid-source', place, text, fix}),
  )
  return root
}

/** Lays what a mod's declarations expand to over a tree, and its patch over that. */
function takeTurn(root: IniRoot, {generated, patch}: Turn, job: Job, onDrop: OnDrop): MaybeAsync<IniRoot> {
  const clashes: Clash[] = []
  return andThen(generated ? applyGenerated(root, generated(), 'expand', job, clashes, onDrop) : root, (expanded) =>
    andThen(
      patch ? applyPatch(generated ? withPaths(expanded, job) : expanded, patch, job, onDrop) : expanded,
      (patched) => (reportClashes(patched, clashes, job), patched),
    ),
  )
}

function merge(base: IniRoot, turns: Turn[], job: Job): MaybeAsync<IniRoot> {
  const finish = (root: IniRoot, mod: ModName): IniRoot => {
    markRequiredIds(withPaths(root, job).children, job)
    takeOutDlls(root.children, base.children, mod, job)
    return root
  }
  const contributions: Contribution[] = []
  const prepare = (turn: Turn): MaybeAsync<unknown> =>
    andThen(turn.whole && readWhole(turn.whole, job), (children) =>
      contributions.push({
        author: turn.mod,
        whole: children && {
          sections: finish({type: 'root', children}, turn.mod).children,
          place: placeAt(0, 0, turn.whole?.data.sourceIndex),
        },
        change:
          (turn.generated ?? turn.patch) &&
          ((root, onDrop) => andThen(takeTurn(root, turn, job, onDrop), (changed) => finish(changed, turn.mod))),
      }),
    )
  const options = mergeOptionsOf(job, {...languageOf(job), onDrop: cutsOf(job)})
  return andThen(inTurn(turns, prepare), () =>
    andThen(mergeContributions(withPaths(base, job), contributions, options), ({root, conflicts}) => {
      // Before the declarations are expanded, what settles a conflict may not be there yet.
      for (const {section, earlier, later} of job.purpose === 'scan' ? conflicts : [])
        job.report(conflictOf(section, earlier, later, `src/${job.path}`))
      return root
    }),
  )
}

/** Lays each mod's layers over the file. */
export const iniLayers: Plugin<[Job], IniRoot> = (job) => (root) => {
  const turns = job.turns()
  const [first] = turns
  if (!first) return root
  return turns.length === 1 && first.mod === undefined && !first.whole
    ? takeTurn(root, first, job, cutsOf(job))
    : merge(root, turns, job)
}

/** Lays what is derived over all the rest. */
export const iniDerived: Plugin<[Job], IniRoot> = (job) => (root) => {
  const [changes, clashes] = [job.derived(), [] as Clash[]]
  return changes
    ? andThen(
        applyGenerated(root, changes, 'derive', job, clashes, cutsOf(job)),
        (derived) => (reportClashes(derived, clashes, job), derived),
      )
    : root
}
