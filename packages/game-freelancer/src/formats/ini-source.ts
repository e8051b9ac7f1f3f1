import type {Claim, Job} from '@modwright/core/internal'
import {isBini} from '@modwright/plugin-bini'
import {decodeFile, isAsciiText} from '@modwright/source/internal'
import type {VFile} from 'vfile'

/** Programs other than the game's own reader open these, and do not know BINI. */
export const staysText = /^exe\/|(^|\/)hudshift\.ini$/i

/** The form of the source. Like YAML, what a plugin reads is no file of the game. */
export function formOf(job: Job): 'yaml' | 'bini' | 'text' {
  const file = job.source()
  if (job.plugins.readsSource || (file && /\.ya?ml$/i.test(file.path))) return 'yaml'
  return file && isBini(file.value) ? 'bini' : 'text'
}

/** Whether the tree is more than a file of the game as it was read. */
export function isAuthored(job: Job): boolean {
  return formOf(job) === 'yaml' || job.layers.length > 0 || job.plugins.hasRewritten
}

/** The game reads bytes of its code page. Unicode is harmless to it only in comments, and only without a BOM. */
export function needsRecoding(file: VFile): boolean {
  const {text, encoding} = decodeFile(file)
  return encoding === 'utf-8'
    ? !isAsciiText(text.replace(/;.*/g, ''))
    : encoding === 'utf-8-bom' || encoding === 'utf-16'
}

/** A character's `.fl` is INI too. */
export const isIniPath = (path: string): boolean => /\.(ini|fl)$/i.test(path)

export function claimCharacterPatch(path: string): Claim | undefined {
  const output = /^(.*\.fl)\.patch\.ya?ml$/i.exec(path)?.[1]
  return output === undefined ? undefined : {role: 'patch', output}
}
