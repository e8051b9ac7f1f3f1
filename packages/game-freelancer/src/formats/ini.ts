import {generatedSource, inspecting, parseWith, writing, type Format, type Job} from '@modwright/core/internal'
import {allKinds, dataOf, guessedKind, guessKind, landmarksOf, schemaFor} from '@modwright/freelancer-model/internal'
import {biniParse, isBini} from '@modwright/plugin-bini'
import {whyNotBini} from '@modwright/plugin-bini/internal'
import {
  attributeEdits,
  claimIni,
  hasTape,
  iniGame,
  iniTables,
  iniYamlParse,
  longEntries,
  normalizePluginTree,
  readTape,
  taggedSections,
  unwritable,
  type IniRoot,
} from '@modwright/plugin-ini/internal'
import {quote, report} from '@modwright/source/internal'
import type {PluggableList, Plugin} from 'unified'
import {skimIni} from '../inspect/base-ini.ts'
import {inspectIni} from '../inspect/ini.ts'
import {keptKeysIn} from '../inspect/kept-keys.ts'
import {isTouched} from '../inspect/patched.ts'
import {reportIn} from '../rules/rule.ts'
import {longLine} from '../rules/sources/long-line.ts'
import {languageOf, parsers} from './ini-language.ts'
import {cutsOf, iniDerived, iniLayers, withPaths} from './ini-layers.ts'
import {markRequiredIds, undoesIni} from './ini-mods.ts'
import {writeIni} from './ini-output.ts'
import {claimCharacterPatch, formOf, isAuthored, needsRecoding, staysText} from './ini-source.ts'
import {markTexts} from './ini-tags.ts'
import {asRequests, requestsOf} from './text-requests.ts'
import {markIfUnreadable} from './unreadable.ts'

const freelancerShorthands: Plugin<[Job], IniRoot> = (job) => (root) => withPaths(root, job)

/** Works out the tags, compiles the cards, and leaves each text's key in its place. */
const freelancerTexts: Plugin<[Job], IniRoot> = (job) => (root) => {
  if (job.sources[0]?.mod !== undefined) markRequiredIds(root.children, job)
  if (!isAuthored(job) && !(job.sources[0]?.mod !== undefined && taggedSections(root).length > 0)) return undefined
  const {texts, textReferences, scopes} = markTexts(root, job)
  if (textReferences.length > 0) dataOf(job.facts).textReferences = textReferences
  if (job.purpose === 'view') dataOf(job.facts).texts = asRequests(texts)
  if (texts.length === 0 || job.purpose !== 'scan') return undefined
  return requestsOf(texts, job, scopes).then((requests) => void (dataOf(job.facts).texts = requests))
}

function checkWritable(whole: IniRoot, job: Job): void {
  if (hasTape(whole)) return
  // What was BINI and stays untouched can always be BINI again.
  const root =
    formOf(job) === 'bini' && !job.plugins.hasRewritten ? {...whole, children: whole.children.filter(isTouched)} : whole
  const {codePage} = job.settings
  const [source, patch, from] = [
    job.source(),
    job.patch() ?? (job.layers.length > 0 ? job.files.slice(generatedSource).find(Boolean) : undefined),
    formOf(job),
  ]
  const isTyped = from === 'yaml' || (from === 'text' && source && (job.plugins.hasRewritten || needsRecoding(source)))
  const typed = patch ?? (isTyped ? source : undefined)
  if (typed) for (const diagnostic of unwritable(root, 'text', codePage)) report(typed, diagnostic)
  const mustStayText = from !== 'bini' && staysText.test(job.path)
  // The limit is that of the game's own reader, which never opens a plugin's settings.
  if (!job.isChecked || (from === 'bini' && !patch) || (mustStayText && job.kinds.length === 0)) return
  for (const entry of longEntries(root, codePage)) {
    const why = mustStayText ? 'other programs read it' : whyNotBini(whole)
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
  const mayChange =
    !job.plugins.areNone ||
    job.layers.length > 0 ||
    job.sources[0]?.mod !== undefined ||
    job.amendment !== undefined ||
    job.purpose === 'view' ||
    job.purpose === 'copy'
  const source = mayChange || job.takesLongWay ? undefined : job.source()
  return source && formOf(job) === 'text' && !needsRecoding(source) ? readTape(source) : undefined
}

function treeSteps(job: Job): PluggableList {
  const parser = job.plugins.parser ?? parsers[formOf(job)]
  const [isYaml, hasLayers] = [parser === iniYamlParse, job.layers.length > 0]
  return [
    parser,
    [iniGame, isYaml && languageOf(job)],
    [iniTables, isYaml],
    [iniLayers, hasLayers && job],
    [freelancerShorthands, (isYaml || hasLayers) && job],
    job.plugins.transformers<IniRoot>({
      normalize: normalizePluginTree,
      attribute: (...edit) => attributeEdits(...edit, cutsOf(job)),
    }),
    [iniDerived, hasLayers && job],
    job.plugins.rules,
    [freelancerTexts, job.purpose !== 'copy' && job],
    inspecting(job, inspect),
    writing(job, writeIni),
  ]
}

export const ini: Format = {
  name: 'ini',
  hasTrees: true,
  takesLayers: true,
  mergesFiles: true,
  undoes: undoesIni,
  compiles: true,
  claim: (path) => claimIni(path) ?? claimCharacterPatch(path),
  skim: skimIni,
  keeps: keptKeysIn,
  reads: (kind) => kind in allKinds || kind === guessedKind,
  landmarks: (file) => (isBini(file.value) ? landmarksOf(parseWith<IniRoot>([biniParse], file).children) : undefined),
  steps(job) {
    const tape = tapeOf(job)
    return tape ? {parse: () => tape, inspect, write: writeIni} : treeSteps(job)
  },
}
