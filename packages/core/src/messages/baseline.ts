import path from 'node:path'
import {compareText, pushTo} from '../collections.ts'
import {ProjectFile} from '../config/project-file.ts'
import {stampOf, statOf, trustedStamp} from '../disk/stamp.ts'
import {writeAtomically} from '../disk/write-atomically.ts'
import {yamlScalar} from '../yaml/scalar.ts'
import {shape} from '../yaml/shape.ts'
import type {Message} from './message.ts'

/** A finding without its position, so that it is still known when lines move. */
export interface Fingerprint {
  /** The output's path in lower case, which stays the same when a source turns from INI to YAML. */
  file: string
  rule: string
  subject: string
  /** The name defined nearest above it, which tells apart findings that are otherwise alike. */
  near: string
}

const format = 1
const heading = '# Old findings that do not fail the build. `mod check --update-baseline` rewrites this file.'
const content = shape.fields(
  {format: shape.integer(1, format), findings: shape.mapOf(shape.listOf(shape.listOf(shape.text)))},
  ['format'],
)

export class Baseline {
  private readonly file: ProjectFile
  private readonly rows: Map<string, string[][]>

  /** Gives `last` again if the file is still the same. */
  static read(root: string, last: Baseline | undefined): Baseline {
    const stats = statOf(path.join(root, 'mod.baseline'))
    return last?.stamp === stampOf(stats) ? last : new Baseline(root, stats ? trustedStamp(stats) : stampOf(stats))
  }

  private constructor(
    root: string,
    private readonly stamp: string,
  ) {
    this.file = new ProjectFile(root, 'mod.baseline', 'invalid-baseline', {keysMayRepeat: true})
    this.rows = new Map(Object.entries(this.file.readVersioned(format, content)?.findings ?? {}))
  }

  get messages(): Message[] {
    return this.file.messages
  }

  /** Each line excuses one finding: first the one near the same name, and failing that any that is alike. */
  excused(file: string, found: Fingerprint[]): Set<Fingerprint> {
    const excused = new Set<Fingerprint>()
    let unspent = (this.rows.get(file) ?? []).map(([rule = '', subject = '', near = '']) => ({
      file,
      rule,
      subject,
      near,
    }))
    for (const exactly of [true, false]) {
      const keyOf = ({rule, subject, near}: Fingerprint): string => `${rule}|${subject}|${exactly && near}`
      const lines = new Map<string, Fingerprint[]>()
      for (const line of unspent) pushTo(lines, keyOf(line), line)
      for (const each of found) if (!excused.has(each) && lines.get(keyOf(each))?.pop()) excused.add(each)
      unspent = [...lines.values()].flat()
    }
    return excused
  }
}

export function writeBaseline(file: string, found: Fingerprint[]): void {
  const byFile = new Map<string, string[]>()
  for (const {file, rule, subject, near} of found) {
    pushTo(byFile, file, `    - [${[rule, subject, near].filter(Boolean).map(yamlScalar).join(', ')}]`)
  }
  const blocks = [...byFile]
    .sort(([left], [right]) => compareText(left, right))
    .flatMap(([name, rows]) => [`  ${yamlScalar(name)}:`, ...rows.sort()])
  writeAtomically(file, [heading, `format: ${format}`, 'findings:', ...blocks, ''].join('\n'))
}
