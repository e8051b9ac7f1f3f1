import {readSync, renameSync} from 'node:fs'
import {userInfo} from 'node:os'
import path from 'node:path'
import {withOpenFile, findIgnoringCase, statOf} from '@modwright/core/internal'
import {decodeText, splitLines} from '@modwright/source/internal'
import {wineDrive} from '../projects/find-game.ts'

/** Where a log may be: in the user's local data, or beside the game's program. */
export function logPlaces(inLocalData: string, program?: string): string[] {
  const local = process.env.LOCALAPPDATA || path.join(wineDrive(), 'users', userInfo().username, 'AppData', 'Local')
  const beside = program === undefined ? [] : [path.join(path.dirname(program), path.basename(inLocalData))]
  return [path.join(local, inLocalData), ...beside]
}

/** Gives the lines of a log as they are written. */
export class LogFollower {
  private taken = 0

  /** The last log is put aside, because a new one may well begin with the same lines. */
  constructor(
    private readonly file: string,
    private readonly codePage: number,
  ) {
    const old = findIgnoringCase(file)
    try {
      if (old) renameSync(old, old.replace(/(\.\w+)?$/, '.old$1'))
    } catch {
      this.taken = statOf(old ?? file)?.size ?? 0
    }
  }

  /** A line that has no end yet is left for later, unless this is the last look. */
  newLines(isLast: boolean): string[] {
    const file = findIgnoringCase(this.file)
    const size = file === undefined ? undefined : statOf(file)?.size
    if (file === undefined || size === undefined || size === this.taken) return []
    if (size < this.taken) this.taken = 0
    try {
      const bytes = withOpenFile(file, (descriptor) => {
        const buffer = Buffer.alloc(Math.min(size - this.taken, 2 ** 24))
        return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, this.taken))
      })
      const whole = isLast ? bytes : bytes.subarray(0, bytes.lastIndexOf('\n') + 1)
      this.taken += whole.length
      return splitLines(decodeText(whole, this.codePage).text)
    } catch {
      // The game has it to itself just now.
      return []
    }
  }
}
