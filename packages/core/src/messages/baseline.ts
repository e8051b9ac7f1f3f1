import path from 'node:path'
import type {Message} from '@modwright/source/internal'
import {stampOf, statOf, trustedStamp, type Stamp} from '../disk/stamp.ts'
import {alreadyKnown, type Fingerprint} from '../link/fingerprint.ts'
import type {ScanCache} from '../scan/cache.ts'
import {readRows, type Rows} from './baseline-file.ts'

export class Baseline {
  /** Gives `last` again if the file is still the same. Its rows are noted in the cache, as JSON is far quicker to read than YAML. */
  static read(root: string, last: Baseline | undefined, cache: ScanCache): Baseline {
    const stats = statOf(path.join(root, 'mod.baseline'))
    if (last?.stamp === stampOf(stats)) return last
    const stamp = stats ? trustedStamp(stats) : stampOf(stats)
    const noted = JSON.parse(cache.note('baseline') ?? '[]') as [Stamp?, Rows?]
    if (noted[0] === stampOf(stats) && noted[1]) return new Baseline(stamp, noted[1], [])
    const {rows, messages} = readRows(root, stats?.isFile() ?? false)
    if (messages.length === 0) cache.setNote('baseline', JSON.stringify([stamp, rows]))
    return new Baseline(stamp, rows, messages)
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
