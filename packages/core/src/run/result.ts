import type {Message} from '@modwright/source/internal'
import {sortMessages} from '../messages/triage.ts'

export interface Result {
  /** 0 if all is well, 1 if the mod has errors, 2 if the call is at fault. */
  status: 0 | 1 | 2
  messages: Message[]
  /** Paths in the output folder. */
  written: string[]
  removed: string[]
  counts: {
    /** The mod's files. */
    files: number
    /** Files that were parsed, not taken from the cache. */
    parsed: number
    /** Diagnostics that the baseline excused. */
    excused: number
  }
}

export function resultOf(
  messages: Message[],
  counts = {files: 0, parsed: 0, excused: 0},
  maxWarnings = Infinity,
): Result {
  const warnings = messages.filter(({severity}) => severity === 'warning').length
  const failed = warnings > maxWarnings || messages.some(({fatal}) => fatal)
  return {status: failed ? 1 : 0, messages: sortMessages(messages), written: [], removed: [], counts}
}
