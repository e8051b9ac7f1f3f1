import {inspecting, writing, type Format, type Job} from '@modwright/core/internal'
import {iniParse, iniStringify, iniYamlParse, iniYamlStringify, type IniRoot} from '@modwright/plugin-ini'
import {
  attributeEdits,
  claimIni,
  filesBeside,
  iniGame,
  iniPatch,
  iniTables,
  normalizePluginTree,
  toFlux,
  unwritableInFlux,
} from '@modwright/plugin-ini/internal'
import {encodeCodePage, hasErrors, placeAt} from '@modwright/source/internal'
import {unified} from 'unified'
import {inspect} from './inspect.ts'

export const flux = {
  text: unified().use(iniParse, {dialect: 'flux'}).use(iniStringify, {dialect: 'flux'}).freeze(),
  yaml: unified().use(iniYamlParse, {dialect: 'flux'}).use(iniYamlStringify, {dialect: 'flux'}).freeze(),
}

export const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path)

function baseOf(job: Job): IniRoot | undefined {
  const source = job.source()
  const root = source && flux.text.parse(source)
  if (source && !hasErrors(source)) return root
  job.report({
    rule: 'patch-mismatch',
    place: placeAt(0, 0, 1),
    length: 0,
    text: source ? `The base's ${source.path} is damaged.` : `The base has no ${job.path} to change.`,
    fix: source ? 'Restore it from a good copy.' : 'Check the path, and that a base is set.',
  })
  return undefined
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
  compiles: true,
  claim: claimIni,
  reads: (kind) => kind === 'flux',
  steps(job) {
    const [source, patch] = job.sources
    const readsYaml = !job.plugins.readsSource && isYaml((patch ?? source)?.name ?? '')
    return [
      job.plugins.parser ?? [readsYaml ? iniYamlParse : iniParse, {dialect: 'flux'}],
      [iniGame, readsYaml && {readOther: filesBeside(job)}],
      [iniTables, readsYaml],
      [iniPatch, patch ? {base: () => baseOf(job)} : false],
      job.plugins.transformers({normalize: normalizePluginTree, attribute: attributeEdits}),
      job.plugins.rules,
      inspecting(job, check),
      // A file that is as the game needs it comes out with the same bytes.
      writing(job, (root: IniRoot) => encodeCodePage(toFlux(root), job.settings.codePage)),
    ]
  },
}
