import type {Job} from '@modwright/core/internal'
import {readAsFor, schemaFor, type IniAmendment} from '@modwright/freelancer-model/internal'
import {biniStringify} from '@modwright/plugin-bini'
import {iniStringify, longEntries, unwritable, type IniRoot, hasTape} from '@modwright/plugin-ini/internal'
import {hasErrors, once} from '@modwright/source/internal'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {amendIni} from './ini-amendment.ts'
import {formOf, isAuthored, needsRecoding, staysText} from './ini-source.ts'
import {completeForBini} from './short-entries.ts'
import {tapeAsBini} from './tape-output.ts'

const textWriter = unified().use(iniStringify).freeze()

/** Adds what link has worked out, and writes the form that is asked for, if that can hold the file. */
export function writeIni(root: IniRoot, job: Job): Uint8Array | undefined {
  const {codePage, forms, options} = job.settings
  const [source, from] = [job.source(), formOf(job)]
  const scratch = (): VFile => new VFile({data: {codePage}})
  const unchanged = !isAuthored(job) && job.amendment === undefined
  const form = forms.ini ?? (from === 'bini' ? 'bini' : 'text')
  if (!unchanged) amendIni(root, (job.amendment ?? {}) as IniAmendment, job)
  if (source && hasErrors(source)) return undefined

  const schema = schemaFor(options)
  const fitsText = once(
    () =>
      hasTape(root) ||
      (longEntries(root, codePage).length === 0 &&
        (from !== 'bini' || unwritable(root, 'text', codePage).length === 0)),
  )
  // The game reads both, so a file that one form cannot hold takes the other.
  if ((from === 'bini' || !staysText.test(job.path)) && (form === 'bini' || !fitsText())) {
    if (unchanged && from === 'bini') return undefined
    if (hasTape(root)) return tapeAsBini(root, schema, job.kinds)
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
}
