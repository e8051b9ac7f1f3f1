import {readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {writeNewFiles} from '@modwright/core/internal'
import {mod} from './measure.ts'
import {ms, row} from './report.ts'

/** Extracts, rewords a tenth and extracts again, and builds. Half of the texts are cards. */
function translating(root: string, count: number): number {
  const source = (word: (index: number) => string): string =>
    Array.from(
      {length: count},
      (_, index) => `text${index}: ${index % 2 ? '!card' : '!name'} The ${word(index)} thing number ${index}\n`,
    ).join('')
  rmSync(root, {recursive: true, force: true})
  writeNewFiles(root, {'mod.yaml': 'name: texts\ngame: freelancer\n', 'src/all.text.yaml': source(() => 'first')})
  const po = path.join(root, 'lang/de.po')
  const first = mod('-C', root, 'text', 'extract', 'de')
  writeFileSync(po, readFileSync(po, 'utf8').replace(/^msgid "(.+)"\nmsgstr ""/gm, 'msgid "$1"\nmsgstr "Also $1"'))
  writeFileSync(
    path.join(root, 'src/all.text.yaml'),
    source((index) => (index % 10 ? 'first' : 'second')),
  )
  return [first, mod('-C', root, 'text', 'extract', 'de'), mod('-C', root, 'build', '--lang', 'de')].reduce(
    (sum, {milliseconds}) => sum + milliseconds,
    0,
  )
}

export function translation(root: string): void {
  const [few, many] = [translating(root, 2000), translating(root, 20_000)]
  row(
    '20,000 texts against 2,000: extracted twice, and built in a language',
    `${ms(many)}, ${ms(few)}`,
    many / few,
    '× the time',
    10,
  )
}
