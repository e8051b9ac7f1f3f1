import {decodeFile, placeAt, quote, report, splitLines} from '@modwright/core/internal'
import type {VFile} from 'vfile'
import {Text, type TextRoot} from '../tree.ts'
import {plainText, styledText} from './frc-text.ts'

const command = /^([SHI])[ \t]+(\d{1,10})(?![^\s~])[ \t]*(~?)(.*)$/is

function withoutComment(line: string): string | undefined {
  if (line.trimStart().startsWith(';')) return undefined
  const start = line.search(/(?<!\\)\s;/)
  return start < 0 ? line : line.slice(0, start).trimEnd()
}

/** A line end is a line break, unless the line ends in a space or a backslash. */
function joined(lines: string[]): string {
  const bare = lines.map((line) => line.replace(/^[ \t]+/, '').replaceAll('\t', '  '))
  const kept = bare.slice(bare[0] === '' ? 1 : 0, bare.findLastIndex((line) => line !== '') + 1)
  return kept
    .map((line, index) => {
      let backslashes = 0
      while (line[line.length - 1 - backslashes] === '\\') backslashes++
      if (backslashes % 2 === 1) return line.slice(0, -1)
      if (index === kept.length - 1) return line.slice(0, Math.max(line.trimEnd().length, line.lastIndexOf('\\ ') + 2))
      return line.endsWith(' ') ? line : `${line}\n`
    })
    .join('')
}

/** Reads the source format of the Freelancer Resource Compiler. */
export function fromFrc(file: VFile): TextRoot {
  const drafts: {text: Text; isStyled: boolean; lines: string[]}[] = []
  let lines: string[] | undefined
  let language: number | undefined
  let inBlockComment = false
  for (const [index, raw] of splitLines(decodeFile(file).text.replace(/\x1a$/, '')).entries()) {
    if (raw.startsWith(';+') || raw.startsWith(';-')) inBlockComment = raw[1] === '+'
    const line = inBlockComment ? undefined : withoutComment(raw)
    if (line === undefined) continue
    const place = placeAt(index + 1, 1, file.data.sourceIndex)
    const [, letter, id, swap, rest = ''] = command.exec(line) ?? []
    const chosen = /^L\s+(\d{1,5}|0x[\da-f]{1,4})\s*$/i.exec(line)?.[1]
    if (letter) {
      const type = letter.toUpperCase() === 'S' ? 'name' : 'infocard'
      const text = Object.assign(new Text(type, '', Number(id), place), {language})
      drafts.push({text, isStyled: (type === 'infocard') !== (swap === '~'), lines: (lines = [rest])})
    } else if (chosen) [language, lines] = [Number(chosen), undefined]
    else if (line.trim() === '') lines?.push('')
    // Real files have the odd line of a text that is not indented.
    else if (lines && !/^[SHIL][ \t]+\d/.test(line)) lines.push(line)
    else {
      report(file, {
        rule: 'invalid-source',
        place,
        text: `${quote(line)} is no command.`,
        fix: 'A command is S, H, I or L in the first column, and then a number.',
      })
      lines = []
    }
  }
  return {
    type: 'root',
    children: drafts.map(({text, isStyled, lines}) =>
      Object.assign(text, {value: (isStyled ? styledText : plainText)(joined(lines))}),
    ),
  }
}
