import type {IniEntry} from '@modwright/plugin-ini'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const repeatedKey = defineRule({
  id: 'repeated-key',
  severity: 'warning',
  summary: 'A key that takes one line is not given twice with different values.',
  effect: 'Only one of them counts.',
  examples: differingIn(
    inFile.goods,
    lines(
      '[Good]',
      'nickname = commodity_spice',
      'equipment = commodity_gold',
      'category = commodity',
      'price = 100',
      '…',
    ),
    'price = 240',
    '',
  ),
})

export function reportRepeatedKey(entry: IniEntry, earlier: IniEntry, report: FileReport): void {
  if (entry.values.join().toLowerCase() === earlier.values.join().toLowerCase()) return
  report(entry, `${quote(entry.key)} is given twice in this section.`, {fix: 'Remove one.', length: entry.key.length})
}
