import {conflictOf, inspecting, outranks, sees, writing, type Format, type Job} from '@modwright/core/internal'
import {iniParse, iniStringify, iniYamlParse, iniYamlStringify, type IniRoot} from '@modwright/plugin-ini'
import {
  applyLayer,
  attributeEdits,
  claimIni,
  filesBeside,
  iniGame,
  iniTables,
  mergeContributions,
  normalizePluginTree,
  toFlux,
  unwritableInFlux,
  type Contribution,
  type MergeOptions,
} from '@modwright/plugin-ini/internal'
import {andThen, encodeCodePage, hasErrors, placeAt, type MaybeAsync} from '@modwright/source/internal'
import {unified, type Plugin} from 'unified'
import {inspect} from './inspect.ts'

export const flux = {
  text: unified().use(iniParse, {dialect: 'flux'}).use(iniStringify, {dialect: 'flux'}).freeze(),
  yaml: unified().use(iniYamlParse, {dialect: 'flux'}).use(iniYamlStringify, {dialect: 'flux'}).freeze(),
}

export const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path)

/** Nothing, if there is no file to change. */
function baseOf(root: IniRoot, job: Job): IniRoot | undefined {
  const source = job.source()
  if (source && !hasErrors(source)) return root
  if (job.isPatched)
    job.report({
      rule: 'patch-mismatch',
      place: placeAt(0, 0, 1),
      length: 0,
      text: source ? `The base's ${source.path} is damaged.` : `The base has no ${job.path} to change.`,
      fix: source ? 'Restore it from a good copy.' : 'Check the path, and that a base is set.',
    })
  return undefined
}

function withLayers(root: IniRoot, job: Job): MaybeAsync<IniRoot> {
  const {settings} = job
  const [base, options] = [baseOf(root, job), {isFlux: true, readOther: filesBeside(job)}]
  const turns = job.turns().flatMap(({mod, patch}) => (patch ? {mod, patch} : []))
  const [first, second] = turns
  if (!first || !second || !base) return first ? applyLayer(base, first.patch, options) : root
  const contributions = turns.map(({mod, patch}): Contribution => ({
    author: mod,
    change: (tree, onDrop) => applyLayer(tree, patch, {...options, onDrop}),
  }))
  const rules: MergeOptions = {
    sees: (mod, other) => sees(settings, mod, other),
    outranks: (mod, other) => outranks(settings, mod, other),
    repeats: () => false,
    isList: () => false,
    meaningOf: ({values}, index) => values[index] ?? '',
  }
  return andThen(mergeContributions(base, contributions, rules), (merged) => {
    for (const {section, earlier, later} of merged.conflicts)
      job.report(conflictOf(section, earlier, later, `src/${job.path}`))
    return merged.root
  })
}

function check(root: IniRoot, job: Job): void {
  if (job.hasErrors || job.files.some((file) => file?.data.isIncomplete)) {
    job.facts.unreadable = {}
    return
  }
  for (const diagnostic of unwritableInFlux(root, job.settings.codePage)) job.report(diagnostic)
  inspect(root, job.facts)
}

export const ini: Format = {
  name: 'ini',
  hasTrees: true,
  takesLayers: true,
  compiles: true,
  claim: claimIni,
  reads: (kind) => kind === 'flux',
  steps(job) {
    const [source] = job.sources
    const readsYaml = !job.plugins.readsSource && isYaml(source?.name ?? '')
    const layers: Plugin<[], IniRoot> = () => (root) => withLayers(root, job)
    return [
      job.plugins.parser ?? [readsYaml ? iniYamlParse : iniParse, {dialect: 'flux'}],
      [iniGame, readsYaml && {readOther: filesBeside(job)}],
      [iniTables, readsYaml],
      [layers, job.layers.length > 0],
      job.plugins.transformers({normalize: normalizePluginTree, attribute: attributeEdits}),
      job.plugins.rules,
      inspecting(job, check),
      // A file that is as the game needs it comes out with the same bytes.
      writing(job, (root: IniRoot) => encodeCodePage(toFlux(root), job.settings.codePage)),
    ]
  },
}
