import path from 'node:path'
import {compareText, pushTo, shape, yamlScalar, type Message} from '@modwright/source/internal'
import {ProjectFile} from '../disk/project-file.ts'
import {stampOf, statOf, trustedStamp, type Stamp} from '../disk/stamp.ts'
import {writeAtomically} from '../disk/write-atomically.ts'
import {alreadyKnown, type Fingerprint} from '../link/fingerprint.ts'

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
    private readonly stamp: Stamp,
  ) {
    this.file = new ProjectFile(root, 'mod.baseline', 'invalid-baseline', {keysMayRepeat: true})
    this.rows = new Map(Object.entries(this.file.readVersioned(format, content)?.findings ?? {}))
  }

  get messages(): Message[] {
    return this.file.messages
  }

  excused(file: string, found: Fingerprint[]): Set<Fingerprint> {
    const rows = this.rows.get(file) ?? []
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
