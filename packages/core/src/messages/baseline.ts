import path from 'node:path'
import {compareText, pushTo, shape, yamlScalar, type Message} from '@modwright/source/internal'
import {ProjectFile} from '../disk/project-file.ts'
import {stampOf, statOf, trustedStamp, type Stamp} from '../disk/stamp.ts'
import {writeAtomically} from '../disk/write-atomically.ts'
import {alreadyKnown, type Fingerprint} from '../link/fingerprint.ts'
import type {ScanCache} from '../scan/cache.ts'

const format = 1
const heading = '# Old findings that do not fail the build. `mod check --update-baseline` rewrites this file.'
const content = shape.fields(
  {format: shape.integer(1, format), findings: shape.mapOf(shape.listOf(shape.listOf(shape.text)))},
  ['format'],
)

/** By file: the rule, the subject and the name above it. */
type Rows = Record<string, string[][]>

export class Baseline {
  /** Gives `last` again if the file is still the same. Its rows are noted in the cache, as JSON is far quicker to read than YAML. */
  static read(root: string, last: Baseline | undefined, cache: ScanCache): Baseline {
    const stats = statOf(path.join(root, 'mod.baseline'))
    if (last?.stamp === stampOf(stats)) return last
    const stamp = stats ? trustedStamp(stats) : stampOf(stats)
    const noted = JSON.parse(cache.note('baseline') ?? '[]') as [Stamp?, Rows?]
    if (noted[0] === stampOf(stats) && noted[1]) return new Baseline(stamp, noted[1], [])
    const file = new ProjectFile(root, 'mod.baseline', 'invalid-baseline', {keysMayRepeat: true})
    const rows = file.readVersioned(format, content)?.findings ?? {}
    if (file.messages.length === 0) cache.setNote('baseline', JSON.stringify([stamp, rows]))
    return new Baseline(stamp, rows, file.messages)
  }

  private constructor(
    private readonly stamp: Stamp,
    private readonly rows: Rows,
    readonly messages: Message[],
  ) {}

  excused(file: string, found: Fingerprint[]): Set<Fingerprint> {
    const rows = (Object.hasOwn(this.rows, file) && this.rows[file]) || []
    return alreadyKnown(
      found,
      rows.map(([rule = '', subject = '', near = '']) => ({file, rule, subject, near: () => near})),
    )
  }
}

export function writeBaseline(file: string, found: Fingerprint[]): void {
  const byFile = new Map<string, string[]>()
  for (const {file, rule, subject, near} of found) {
    pushTo(byFile, file, `    - [${[rule, subject, near()].filter(Boolean).map(yamlScalar).join(', ')}]`)
  }
  const blocks = [...byFile]
    .sort(([left], [right]) => compareText(left, right))
    .flatMap(([name, rows]) => [`  ${yamlScalar(name)}:`, ...rows.sort()])
  writeAtomically(file, [heading, `format: ${format}`, 'findings:', ...blocks, ''].join('\n'))
}
