import {report} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {english} from '../dll/layout.ts'
import type {TextNode, TextRoot} from '../tree.ts'
import {writableTexts} from '../writable-texts.ts'
import {styledText} from './frc-text.ts'

const tagEscapes: Record<string, string> = {
  '<PARA/>': '\n',
  '<JUST loc="l"/>': '\\l',
  '<JUST loc="c"/>': '\\m',
  '<JUST loc="r"/>': '\\r',
  ...Object.fromEntries(
    ['bold', 'italic', 'underline'].flatMap((name) => [
      [`<TRA ${name}="true"/>`, `\\${name.charAt(0)}`],
      [`<TRA ${name}="false"/>`, `\\${name.charAt(0).toUpperCase()}`],
    ]),
  ),
}

function escaped(text: string): string {
  const code = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return text.replaceAll('\\', '\\\\').replace(/[\0-\x09\x0b-\x1f\ufeff]|\p{Cs}/gu, code)
}

/** RDL in the compiler's own escapes, if they give it back exactly. */
function asStyled(rdl: string): string | undefined {
  const [, body, lastBreak] = /^<RDL><PUSH\/>(.*?)(<PARA\/>)?<POP\/><\/RDL>$/s.exec(rdl) ?? []
  const source = body?.replace(/<TEXT>([^<]*)<\/TEXT>|<[^>]*>/g, (tag, text?: string) =>
    text === undefined
      ? (tagEscapes[tag] ?? `\\${tag}`)
      : escaped(text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&')),
  )
  const whole = source?.concat(lastBreak ? '' : '\\.')
  return whole !== undefined && styledText(whole, () => undefined) === rdl ? whole : undefined
}

/** Guards what the reader would otherwise drop, join or take for a comment. */
function laidOut(source: string): string {
  const lines = source
    .replace(/\n+$/, (breaks) => '\\n'.repeat(breaks.length))
    .replace(/^\n/, '\\n')
    .split('\n')
    .map((line) =>
      line
        .replace(/(^|\s);/g, '$1\\;')
        .replace(/\s$/, (space) => `\\x${space.charCodeAt(0).toString(16).padStart(4, '0')}`)
        .replace(/^[ ~]/, '\\$&'),
    )
  return lines.length === 1 ? ` ${lines[0]}` : lines.map((line) => `\r\n${line && '\t'}${line}`).join('')
}

function commandOf({type, id, value}: TextNode): string {
  const styled = type === 'name' ? undefined : asStyled(value)
  return `${type === 'name' ? 'S' : 'H'} ${id}${type !== 'name' && styled === undefined ? ' ~' : ''}${laidOut(styled ?? escaped(value))}\r\n`
}

/** UTF-16 with a BOM, which the original compiler reads too. */
export function toFrc(root: TextRoot, file: VFile): Uint8Array {
  const texts = writableTexts(root, file)
  const language = texts[0]?.language ?? english
  const foreign = texts.find((text) => (text.language ?? english) !== language)
  if (foreign) {
    const text = `A .frc has one language, and these texts are in ${language} and in ${foreign.language ?? english}.`
    report(file, {rule: 'unwritable-value', place: foreign.place ?? 0, text})
  }
  return Buffer.from(
    `\ufeff${language === english ? '' : `L ${language}\r\n`}${texts.map(commandOf).join('')}`,
    'utf16le',
  )
}
