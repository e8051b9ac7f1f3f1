import type {VFile} from 'vfile'
import {quote, type Diagnostic} from '../diagnostics/diagnostic.ts'
import {defaultCodePage} from './code-page.ts'
import {asBuffer, decodeFile, parsedText} from './decode.ts'
import {locator} from './locator.ts'

/** An accented letter or a typographic mark in UTF-8, whose bytes are most unlikely to meet in a code page. */
const utf8Sequence = /\xc3[\x80-\xbf]|\xe2\x80[\x90-\xa6]/
/** No western language has this many non-ASCII bytes in a row. */
const foreignWord = /[\xc0-\xff]{4}|(?:[\x81-\xff]{2}){3}/

/** A file that is not Unicode does not say which code page it is in. This tells when the assumed one is surely wrong. */
export function unclearEncoding(file: VFile): Diagnostic | undefined {
  if (parsedText(file) === undefined || (file.data.codePage ?? defaultCodePage) !== defaultCodePage) return undefined
  const {text, encoding} = decodeFile(file)
  if (encoding === 'ascii') return undefined
  // In Unicode text, such a sequence is what is left of an earlier misreading.
  const bytes = encoding === 'code-page' ? asBuffer(file.value).toString('latin1') : text
  const mixed = bytes.search(utf8Sequence)
  const at = mixed >= 0 || encoding !== 'code-page' ? mixed : bytes.search(foreignWord)
  if (at < 0) return undefined
  const word = quote(text.slice(at, at + 12).split(/\s/)[0] ?? '')
  const misread = bytes.slice(at).match(utf8Sequence)?.[0] ?? ''
  const meant = quote(Buffer.from(misread, 'latin1').toString())
  return {
    rule: 'unclear-encoding',
    place: locator(text, file.data.sourceIndex)(at),
    text: `This file ${mixed >= 0 ? 'has UTF-8 in it that is not read as such' : 'does not look like Windows-1252'}: here it reads ${word}.`,
    fix:
      encoding === 'code-page'
        ? 'Save it as UTF-8, or set `codepage:` in mod.yaml.'
        : `An earlier program has misread it, so saving it again does not help. Type the letter anew: ${meant}.`,
  }
}
