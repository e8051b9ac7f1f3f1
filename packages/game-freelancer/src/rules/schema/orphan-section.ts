import type {SectionSchema} from '@modwright/freelancer-model/internal'
import type {IniSection} from '@modwright/plugin-ini'
import {differingIn} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const orphanSection = defineRule({
  id: 'orphan-section',
  severity: 'error',
  summary: 'A section that is part of another, as a [CollisionGroup] is of a [Ship], stands below one.',
  effect: 'The game has nothing to give it to.',
  examples: differingIn('src/DATA/FX/fuse.ini', '…\n[destroy_root]\nat_t = 1', '', '[Fuse]\nname = quick_death\n'),
})

export function checkHead(section: IniSection, schema: SectionSchema, seen: Set<string>, report: FileReport): void {
  const [head] = schema.heads
  if (head !== undefined && !seen.has(head)) {
    report(section, `This [${schema.name}] belongs to a [${head}], and none stands above it.`, {
      fix: 'Move it below its own.',
    })
    seen.add(head)
  }
  seen.add(schema.name)
}
