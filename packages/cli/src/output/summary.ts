import type {Result} from '@modwright/core'
import type {Flags} from '../options.ts'
import type {Colors} from './colors.ts'
import {figure, plural} from './text.ts'

export interface Run {
  /** The output folder as the user named it; none for a check. */
  out: string | undefined
  milliseconds: number
}

export function summaryOf(
  {status, messages, written, removed, counts}: Result,
  flags: Flags,
  {out, milliseconds}: Run,
  colors: Colors,
): string {
  const found = ['error', 'warning', 'note'].flatMap((noun) => {
    const count = messages.filter(({severity}) => severity === noun).length
    return count > 0 ? plural(count, noun) : []
  })
  if (status !== 0 && !messages.some(({fatal}) => fatal)) found.push(`more than --max-warnings ${flags.maxWarnings}`)
  if (counts.excused > 0)
    found.push(`${figure(counts.excused)} ${flags.updateBaseline ? 'recorded ' : ''}in mod.baseline`)
  const diagnostics = found.length > 0 ? found.join(', ') : 'no messages'
  const time = `${(milliseconds / 1000).toFixed(2)} s`
  if (status !== 0)
    return `${colors.red(out ? 'Build failed' : 'Check failed')}: ${diagnostics}${out ? `; ${out} is unchanged` : ''} (${time})`
  if (!out) return `${colors.green('Checked')} ${plural(counts.files, 'file')}: ${diagnostics} (${time})`
  const changes = [
    written.length > 0 && `${plural(written.length, 'file')} written`,
    removed.length > 0 && `${removed.length} removed`,
  ]
  return `${colors.green('Built')} ${out}: ${changes.filter(Boolean).join(', ') || 'up to date'}; ${diagnostics} (${time})`
}
