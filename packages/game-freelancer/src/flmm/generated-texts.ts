import type {IniRoot} from '@modwright/plugin-ini'
import {quote} from '@modwright/source/internal'
import {Unapplied} from './find-lines.ts'

const request = /;\s*GENERATE(STR|XML)RES\s*\((.*)\)/i

/** The text that a line asks an id for: quoted in place, or named from the scripts' data. */
export function requestIn(line: string, texts: Map<string, string>): {tag: string; value: string} | undefined {
  const [, kind, written] = request.exec(line) ?? []
  const argument = written?.trim()
  if (kind === undefined || argument === undefined) return undefined
  const value = /^".*"$/s.test(argument) ? argument.slice(1, -1) : texts.get(argument.toLowerCase())
  if (value === undefined) throw new Unapplied(`no script has data named ${quote(argument)}`)
  return /str/i.test(kind)
    ? {tag: 'name', value: value.replaceAll('\\n', '\n')}
    : {tag: 'rdl', value: value.replace(/^\s*(<xml>|<\?xml[^>]*\?>)|<\/xml>\s*$/gi, '')}
}

/** Turns each request for an id into an inline text, in the place of the line's last 0. */
export function inlineTexts(root: IniRoot, texts: Map<string, string>): void {
  for (const entry of root.children.flatMap(({children}) => children)) {
    const wanted = requestIn(entry.raw ?? '', texts)
    if (!wanted) continue
    const index = entry.values.includes('0') ? entry.values.lastIndexOf('0') : Math.max(0, entry.values.length - 1)
    entry.values[index] = wanted.value
    entry.tags = entry.values.map((_, at) => (at === index ? wanted.tag : undefined))
    entry.raw = undefined
  }
}
