import {readFileSync} from 'node:fs'
import path from 'node:path'
import {compareText, pushTo, shape, yamlScalar, type Message} from '@modwright/source/internal'
import {ProjectFile} from '../disk/project-file.ts'
import {writeAtomically} from '../disk/write-atomically.ts'
import type {Fingerprint} from '../link/fingerprint.ts'

const format = 1
const heading = '# Old findings that do not fail the build. `mod check --update-baseline` rewrites this file.'
const opening = [heading, `format: ${format}`, 'findings:']
const content = shape.fields(
  {format: shape.integer(1, format), findings: shape.mapOf(shape.listOf(shape.listOf(shape.text)))},
  ['format'],
)

/** By file: the rule, the subject and the name above it. */
export type Rows = Record<string, string[][]>

const scalar = String.raw`(?:'(?:[ -&(-~]|'')*'|[\w/\\.+](?:[\w ./\\@+|%()=^*-]*[\w./\\@+%)-])?)`
const [fileLine, rowLine] = [
  new RegExp(`^  (${scalar}):$`),
  new RegExp(String.raw`^    - \[${scalar}(?:, ${scalar})*\]$`),
]
const scalars = new RegExp(scalar, 'g')
const unquoted = (text: string): string => (text[0] === "'" ? text.slice(1, -1).replaceAll("''", "'") : text)

/** A file that is just as we write it, in ASCII, needs no YAML parser. */
function rowsAsWritten(text: string): Rows | undefined {
  const lines = text.trimEnd().split(/\r?\n/)
  if (lines.slice(0, 3).join() !== opening.join()) return undefined
  const byFile = new Map<string, string[][]>()
  let rows: string[][] | undefined
  for (const line of lines.slice(3)) {
    const file = line.length < 1000 ? fileLine.exec(line)?.[1] : undefined
    if (file !== undefined && !byFile.has(unquoted(file))) byFile.set(unquoted(file), (rows = []))
    else if (rows && line.length < 1000 && rowLine.test(line)) rows.push(line.match(scalars)?.map(unquoted) ?? [])
    else return undefined
  }
  return Object.fromEntries(byFile)
}

export function readRows(root: string, isFile: boolean): {rows: Rows; messages: Message[]} {
  const rows = isFile && rowsAsWritten(readFileSync(path.join(root, 'mod.baseline'), 'latin1'))
  if (rows) return {rows, messages: []}
  const file = new ProjectFile(root, 'mod.baseline', 'invalid-baseline', {keysMayRepeat: true})
  return {rows: file.readVersioned(format, content)?.findings ?? {}, messages: file.messages}
}

export function writeBaseline(file: string, found: Fingerprint[]): void {
  const byFile = new Map<string, string[]>()
  for (const {file, rule, subject, near} of found) {
    pushTo(byFile, file, `    - [${[rule, subject, near()].filter(Boolean).map(yamlScalar).join(', ')}]`)
  }
  const blocks = [...byFile]
    .sort(([left], [right]) => compareText(left, right))
    .flatMap(([name, rows]) => [`  ${yamlScalar(name)}:`, ...rows.sort()])
  writeAtomically(file, [...opening, ...blocks, ''].join('\n'))
}
