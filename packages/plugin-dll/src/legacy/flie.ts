import {decodeFile, placeAt, quote, report, splitLines} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {Text, type TextRoot} from '../tree.ts'
import {writableTexts} from '../writable-texts.ts'

const isFiller = (line: string): boolean => /^\s*(;|$)/.test(line)
const isId = (line = ''): boolean => /^\s*\d{1,10}\s*(;.*)?$/.test(line)
const tableOf = (line = ''): string | undefined => /^\s*(name|infocard)\s*(;.*)?$/i.exec(line)?.[1]?.toLowerCase()

/** Teams name these files freely, so they are told by their first text. */
export function looksLikeFlie(text: string): boolean {
  const [id, table] = splitLines(text.slice(0, 100_000)).filter((line) => !isFiller(line))
  return isId(id) && tableOf(table) !== undefined
}

/** Reads an `infocards.txt`: three lines a text. Where an id is given twice, the later text counts. */
export function fromFlie(file: VFile): TextRoot {
  const lines = splitLines(decodeFile(file).text.replace(/\x1a$/, ''))
  const texts = new Map<string, Text>()
  const startsText = (index: number): boolean => isId(lines[index]) && tableOf(lines[index + 1]) !== undefined
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? ''
    const place = placeAt(index + 1, 1, file.data.sourceIndex)
    if (isFiller(line)) continue
    if (!startsText(index)) {
      const text = isId(line)
        ? 'The line below an id must be NAME or INFOCARD.'
        : `An id is needed here, not ${quote(line)}.`
      report(file, {
        rule: 'invalid-source',
        place,
        text,
        fix: isId(line) ? undefined : 'A text is one line. Write a line break as \\n, or as <PARA/>.',
      })
      while (index + 1 < lines.length && !startsText(index + 1)) index++
      continue
    }
    const type = tableOf(lines[++index]) as 'name' | 'infocard'
    const written = startsText(index + 1) ? '' : (lines[++index] ?? '')
    const text = new Text(
      type,
      type === 'name' ? written.replaceAll('\\n', '\n') : written.trim(),
      parseInt(line),
      place,
    )
    const earlier = texts.get(`${type}${text.id}`)
    if (earlier && earlier.value !== text.value) {
      report(file, {
        rule: 'repeated-key',
        severity: 'warning',
        place,
        text: `The ${type} ${text.id} is given twice. Only the later one counts.`,
        fix: 'Remove one.',
      })
    }
    texts.set(`${type}${text.id}`, text)
  }
  return {type: 'root', children: [...texts.values()]}
}

export function toFlie(root: TextRoot, file: VFile): string {
  return writableTexts(root, file)
    .map(({id, type, value}) => {
      // Between RDL's tags a line end means nothing.
      const line =
        type === 'name'
          ? value.replace(/\r\n?|\n/g, '\\n')
          : value
              .trim()
              .replace(/(?<=>)\s*[\r\n]\s*(?=<)/g, '')
              .replace(/\r\n?|\n/g, '&#10;')
      return `${id}\r\n${type.toUpperCase()}\r\n${line}\r\n`
    })
    .join('')
}
