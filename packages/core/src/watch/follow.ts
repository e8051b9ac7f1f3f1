import {setTimeout as sleep} from 'node:timers/promises'
import {statOf} from '../disk/stamp.ts'
import type {Session} from '../run/session.ts'
import {FolderWatcher} from './folder-watcher.ts'

export interface Follower {
  signal: AbortSignal
  ignores?: (file: string) => boolean
  /** `changed` is absent when anything may have. Gives false if it failed for a reason whose end may send no event. */
  run: (changed: string[] | undefined) => Promise<boolean>
}

/** A save is several events, and a checkout is thousands. A run starts after this many quiet milliseconds. */
const quiet = 8
/** Events get lost, so after this long a run that trusted them is followed by one that looks at every file. */
const settled = 1500
/** How often to look when the system will watch no more folders, or after a fault such as a locked file. */
const polling = 2000

/** A save empties its file first, and a busy machine can pause before the text follows. */
function isEmptied(file: string | undefined): boolean {
  const stats = file === undefined ? undefined : statOf(file)
  return !!stats?.isFile() && stats.size === 0
}

/** Runs, and runs again at each change of the project's files, until the signal is aborted. */
export async function follow(session: Session, {signal, ignores, run}: Follower): Promise<void> {
  let events: (string | undefined)[] = []
  let wake = (): void => undefined
  const watcher = new FolderWatcher((file) => {
    if (file !== undefined && ignores?.(file)) return
    events.push(file)
    wake()
  })

  async function nextEvents(patience: number | undefined): Promise<(string | undefined)[]> {
    if (events.length === 0 && !signal.aborted) {
      let timer: NodeJS.Timeout | undefined
      await new Promise<void>((resolve) => {
        wake = resolve
        if (patience !== undefined) timer = setTimeout(resolve, patience)
      })
      clearTimeout(timer)
    }
    for (let seen = 0, rounds = 0; events.length > seen && rounds < 100; rounds++) {
      seen = events.length
      await sleep(seen > 20 || events.some(isEmptied) ? quiet * 10 : quiet)
    }
    const taken = events
    events = []
    return taken
  }

  signal.addEventListener('abort', () => wake())
  try {
    for (let changed: string[] | undefined; !signal.aborted;) {
      const finished = await run(changed)
      const {added, refused} = watcher.follow(session.folders)
      // What happened in a folder before it was watched has sent no event.
      const patience = added > 0 ? 0 : changed ? settled : refused > 0 || !finished ? polling : undefined
      const files = await nextEvents(patience)
      changed = added === 0 && files.length > 0 && files.every((file) => file !== undefined) ? files : undefined
    }
  } finally {
    watcher.close()
  }
}
