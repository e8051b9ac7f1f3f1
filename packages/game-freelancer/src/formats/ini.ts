import type {Format, Job} from '@modwright/core/internal'
import {biniParse, biniStringify, isBini} from '@modwright/plugin-bini'
import {whyNotBini} from '@modwright/plugin-bini/internal'
import {iniParse, iniStringify, iniYamlParse, type IniRoot} from '@modwright/plugin-ini'
import {applyPatch, claimIni, longEntries, normalizePluginTree, unwritable} from '@modwright/plugin-ini/internal'
import {decodeFile, hasErrors, isAsciiText, once, quote, report} from '@modwright/source/internal'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {inspectIni} from '../inspect/ini.ts'
import {dataOf, type FileData} from '../link/file-data.ts'
import {reportIn} from '../rules/rule.ts'
import {longLine} from '../rules/sources/long-line.ts'
import {allKinds} from '../schema/all-kinds.ts'
import {guessKind, guessedKind} from '../schema/guess-kind.ts'
import {readAsFor} from '../schema/read-as.ts'
import {belongingIn, schemaFor} from '../schema/schema.ts'
import {amendIni, type IniAmendment} from './ini-amendment.ts'
import {markTexts} from './ini-tags.ts'
import {landmarksOf} from './landmarks.ts'
import {completeForBini} from './short-entries.ts'
import {requestsOf} from './text-requests.ts'
import {markIfUnreadable} from './unreadable.ts'

interface Parsed extends Required<Pick<FileData, 'texts' | 'textReferences'>> {
  root: IniRoot
  from: keyof typeof parsers
  cuts: FileData['cuts']
}

const parsers = {
  text: unified().use(iniParse).freeze(),
  bini: unified().use(biniParse).freeze(),
  yaml: unified().use(iniYamlParse).freeze(),
}
const textWriter = unified().use(iniStringify).freeze()

/** Programs other than the game's own reader open these, and do not know BINI. */
const staysText = /^exe\/|(^|\/)hudshift\.ini$/i

function formOf(file: VFile | undefined): Parsed['from'] {
  if (file && /\.ya?ml$/i.test(file.path)) return 'yaml'
  return file && isBini(file.value) ? 'bini' : 'text'
}

/** The game reads bytes of its code page. Unicode is harmless to it only in comments, and only without a BOM. */
function needsRecoding(file: VFile): boolean {
  const {text, encoding} = decodeFile(file)
  return encoding === 'utf-8'
    ? !isAsciiText(text.replace(/;.*/g, ''))
    : encoding === 'utf-8-bom' || encoding === 'utf-16'
}

function patched(job: Job, root: IniRoot | undefined, patch: VFile, cuts: FileData['cuts']): IniRoot {
  return applyPatch(root, patch, {
    belongsTo: belongingIn(schemaFor(job.settings.options).of(job.kinds)),
    onDrop: ({values}, cause) => cuts?.push([values[0]?.toLowerCase() ?? '', cause]),
  })
}

/** The source with its patch applied, and its tags as they were written. */
export function readIni(job: Job): Pick<Parsed, 'root' | 'from' | 'cuts'> & {mayHaveTags: boolean} {
  const source = job.source()
  const patch = job.patch()
  // Like YAML, what a plugin reads is no file of the game.
  const from = job.plugins.readsSource ? 'yaml' : formOf(source)
  const cuts: FileData['cuts'] = []
  let root = (job.plugins.parse() as IniRoot | undefined) ?? (source && parsers[from].parse(source))
  if (patch) root = patched(job, source && hasErrors(source) ? undefined : root, patch, cuts)
  root ??= {type: 'root', children: []}
  job.plugins.offer(root)
  if (job.plugins.hasRewritten) normalizePluginTree(root)
  return {root, from, cuts, mayHaveTags: from === 'yaml' || patch !== undefined || job.plugins.hasRewritten}
}

export const ini: Format<Parsed> = {
  name: 'ini',
  hasTrees: true,

  claim: claimIni,

  reads: (kind) => kind in allKinds || kind === guessedKind,
  landmarks: (file) => (isBini(file.value) ? landmarksOf(parsers.bini.parse(file).children) : undefined),

  async parse(job) {
    const {root, from, cuts, mayHaveTags} = readIni(job)
    const {texts = [], textReferences = []} = mayHaveTags ? markTexts(root, job) : {}
    return {root, from, cuts, textReferences, texts: texts.length > 0 ? await requestsOf(texts, job) : []}
  },

  inspect({root, from, cuts, texts, textReferences}, job, facts) {
    const source = job.source()
    const schema = schemaFor(job.settings.options)
    const typed =
      job.patch() ??
      (source && (from === 'yaml' || (from === 'text' && (job.plugins.hasRewritten || needsRecoding(source))))
        ? source
        : undefined)
    const unreadable = markIfUnreadable(job, facts)
    if (typed) for (const diagnostic of unwritable(root, 'text', job.settings.codePage)) report(typed, diagnostic)

    for (const entry of job.isChecked && (from !== 'bini' || job.patch())
      ? longEntries(root, job.settings.codePage)
      : []) {
      const why = from !== 'bini' && staysText.test(job.path) ? 'other programs read it' : whyNotBini(root)
      if (why)
        reportIn(longLine, job)(
          entry,
          `This ${quote(entry.key)} has more than 1,023 bytes, and the file cannot be BINI: ${why}.`,
          {fix: 'Shorten it.'},
        )
    }
    const isLoaded = job.kinds.length > 0 && !job.kinds.includes(guessedKind)
    const looksLike = isLoaded ? undefined : guessKind(root, schema)
    const kinds = isLoaded ? job.kinds : job.kinds.length > 0 && looksLike ? [looksLike] : []
    if (kinds.length > 0) inspectIni(root, schema.of(kinds), job, facts, !unreadable)
    Object.assign(
      dataOf(facts),
      {looksLike},
      ...Object.entries({cuts, texts, textReferences}).map(([name, list]) => (list?.length ? {[name]: list} : {})),
    )
    facts.waitsForLink =
      texts.length + textReferences.length > 0 || job.diagnostics().some(({rule}) => rule === 'unwritable-value')
  },

  write({root, from}, job, amendment) {
    const source = job.source()
    const scratch = (): VFile => new VFile({data: {codePage: job.settings.codePage}})
    const unchanged = from !== 'yaml' && !job.patch() && !job.plugins.hasRewritten && amendment === undefined
    const form = job.settings.forms.ini ?? (from === 'bini' ? 'bini' : 'text')
    if (!unchanged) amendIni(root, (amendment ?? {}) as IniAmendment)
    if (source && hasErrors(source)) return undefined

    const schema = schemaFor(job.settings.options)
    const fitsText = once(
      () =>
        longEntries(root, job.settings.codePage).length === 0 &&
        (from !== 'bini' || unwritable(root, 'text', job.settings.codePage).length === 0),
    )
    // The game reads both, so a file that one form cannot hold takes the other.
    if ((from === 'bini' || !staysText.test(job.path)) && (form === 'bini' || !fitsText())) {
      if (unchanged && from === 'bini') return undefined
      const file = scratch()
      const isComplete = !completeForBini(root, schema.of(job.kinds))
      if (isComplete || !fitsText()) {
        const bytes = unified()
          .use(biniStringify, {readAs: readAsFor(schema, job.kinds)})
          .stringify(root, file)
        if (!hasErrors(file)) return bytes
      }
    }
    if (unchanged && from === 'text' && source && !needsRecoding(source)) return undefined
    return textWriter.stringify(root, scratch())
  },
}
