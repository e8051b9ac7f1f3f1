import {inspecting, parseWith, writing, type Format, type Job} from '@modwright/core/internal'
import {allKinds, dataOf, guessedKind, guessKind, schemaFor} from '@modwright/freelancer-model/internal'
import {biniParse, isBini} from '@modwright/plugin-bini'
import {whyNotBini} from '@modwright/plugin-bini/internal'
import {
  attributeEdits,
  claimIni,
  hasTape,
  iniGame,
  iniPatch,
  iniTables,
  iniYamlParse,
  longEntries,
  normalizePluginTree,
  readTape,
  unwritable,
  type IniPatchOptions,
  type IniRoot,
  type PatchOptions,
} from '@modwright/plugin-ini/internal'
import {hasErrors, quote, report} from '@modwright/source/internal'
import type {Pluggable, PluggableList, Plugin} from 'unified'
import {skimIni} from '../inspect/base-ini.ts'
import {inspectIni} from '../inspect/ini.ts'
import {isTouched} from '../inspect/patched.ts'
import {reportIn} from '../rules/rule.ts'
import {longLine} from '../rules/sources/long-line.ts'
import {spreadReputations} from '../shorthand/like.ts'
import {layPaths} from '../shorthand/paths.ts'
import {languageOf, parsers} from './ini-language.ts'
import {writeIni} from './ini-output.ts'
import {formOf, isAuthored, needsRecoding, staysText} from './ini-source.ts'
import {markTexts} from './ini-tags.ts'
import {landmarksOf} from './landmarks.ts'
import {requestsOf} from './text-requests.ts'
import {markIfUnreadable} from './unreadable.ts'

const cutsOf =
  (job: Job): PatchOptions['onDrop'] =>
  ({values, place = 0}, cause) =>
    (dataOf(job.facts).cuts ??= []).push([values[0]?.toLowerCase() ?? '', cause, place])

function patchOptions(job: Job): IniPatchOptions & PatchOptions {
  const source = job.source()
  return {
    base() {
      const root = source && parseWith<IniRoot>([parsers[formOf(job)]], source)
      return source && hasErrors(source) ? undefined : root
    },

    onDrop: cutsOf(job),
  }
}

/** Writes out the sections and keys that stand for many lines. */
const freelancerShorthands: Plugin<[Job], IniRoot> = (job) => (root) => {
  layPaths(
    root,
    job.kinds.includes('system'),
    (place, text, fix) => void job.report({rule: 'invalid-source', place, text, fix}),
  )
  spreadReputations(root)
}

/** Works out the tags, compiles the cards, and leaves each text's key in its place. */
const freelancerTexts: Plugin<[Job], IniRoot> = (job) => (root) => {
  if (!isAuthored(job)) return undefined
  const {texts, textReferences, scopes} = markTexts(root, job)
  if (textReferences.length > 0) dataOf(job.facts).textReferences = textReferences
  if (texts.length === 0 || job.purpose !== 'scan') return undefined
  return requestsOf(texts, job, scopes).then((requests) => void (dataOf(job.facts).texts = requests))
}

function checkWritable(whole: IniRoot, job: Job): void {
  if (hasTape(whole)) return
  // What was BINI and stays untouched can always be BINI again.
  const root =
    formOf(job) === 'bini' && !job.plugins.hasRewritten ? {...whole, children: whole.children.filter(isTouched)} : whole
  const {codePage} = job.settings
  const [source, patch, from] = [job.source(), job.patch(), formOf(job)]
  const isTyped = from === 'yaml' || (from === 'text' && source && (job.plugins.hasRewritten || needsRecoding(source)))
  const typed = patch ?? (isTyped ? source : undefined)
  if (typed) for (const diagnostic of unwritable(root, 'text', codePage)) report(typed, diagnostic)
  for (const entry of job.isChecked && (from !== 'bini' || patch) ? longEntries(root, codePage) : []) {
    const why = from !== 'bini' && staysText.test(job.path) ? 'other programs read it' : whyNotBini(whole)
    const problem = `This ${quote(entry.key)} has more than 1,023 bytes, and the file cannot be BINI: ${why}.`
    if (why) reportIn(longLine, job)(entry, problem, {fix: 'Shorten it.'})
  }
}

function inspect(root: IniRoot, job: Job): void {
  const {facts} = job
  const data = dataOf(facts)
  const schema = schemaFor(job.settings.options)
  const unreadable = markIfUnreadable(job)
  checkWritable(root, job)
  const isLoaded = job.kinds.length > 0 && !job.kinds.includes(guessedKind)
  data.looksLike = isLoaded ? undefined : guessKind(root, schema)
  const kinds = isLoaded ? job.kinds : job.kinds.length > 0 && data.looksLike ? [data.looksLike] : []
  if (kinds.length > 0) inspectIni(root, schema.of(kinds), job, !unreadable)
  facts.waitsForLink =
    !!(data.texts ?? data.textReferences) || job.diagnostics().some(({rule}) => rule === 'unwritable-value')
}

/** A text file that no step will change needs nodes only for the few sections that have something to report. */
function tapeOf(job: Job): IniRoot | undefined {
  const mayChange = !job.plugins.areNone || job.sources[1] || job.amendment !== undefined || job.purpose === 'view'
  const source = mayChange || job.takesLongWay || job.kinds.includes('groups') ? undefined : job.source()
  return source && formOf(job) === 'text' && !needsRecoding(source) ? readTape(source) : undefined
}

function parserFor(job: Job): Pluggable {
  return job.plugins.parser ?? parsers[job.sources[1] ? 'yaml' : formOf(job)]
}

function treeSteps(job: Job): PluggableList {
  const parser = parserFor(job)
  const isYaml = parser === iniYamlParse
  return [
    parser,
    [iniGame, isYaml && languageOf(job)],
    [iniTables, isYaml],
    [iniPatch, job.sources[1] ? patchOptions(job) : false],
    [freelancerShorthands, (isYaml || (job.isOwn && job.kinds.includes('groups'))) && job],
    job.plugins.transformers<IniRoot>({
      normalize: normalizePluginTree,
      attribute: (...edit) => attributeEdits(...edit, cutsOf(job)),
    }),
    [freelancerTexts, job.purpose !== 'view' && job],
    inspecting(job, inspect),
    writing(job, writeIni),
  ]
}

export const ini: Format = {
  name: 'ini',
  hasTrees: true,
  compiles: true,
  claim: claimIni,
  skim: skimIni,
  reads: (kind) => kind in allKinds || kind === guessedKind,
  landmarks: (file) => (isBini(file.value) ? landmarksOf(parseWith<IniRoot>([biniParse], file).children) : undefined),
  steps(job) {
    const tape = tapeOf(job)
    return tape ? {parse: () => tape, inspect, write: writeIni} : treeSteps(job)
  },
}
