import path from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {isWithin} from '../disk/paths.ts'
import {foldersOf, rebuild, type BuildOptions, type Project, type RebuildOptions} from '../project.ts'
import type {Result} from '../result.ts'
import {FolderWatcher} from './folder-watcher.ts'

export interface WatchOptions extends BuildOptions {
  signal: AbortSignal
  use?: RebuildOptions['use']
  /** Called for the first build, and for each later one that changes the output or the messages. */
  onResult: (result: Result, milliseconds: number) => void | Promise<void>
  onFault: (error: unknown) => void | Promise<void>
  /** Called as each build ends, before anything is told of it. */
  onIdle: () => void
}

/** A save is several events, and a checkout is thousands. A build starts after this many quiet milliseconds. */
const quiet = 8
/** Events get lost, so after this long a build that trusted them is followed by one that looks at every file. */
const settled = 1500
/** How often to look when the system will watch no more folders, or after a fault such as a locked file. */
const polling = 2000

/** Builds, and builds again at each change, until the signal is aborted. */
export async function watchProject(
  project: Project,
  {signal, onResult, onFault, onIdle, use, ...options}: WatchOptions,
): Promise<void> {
  const out = path.resolve(project.root, options.out ?? 'dist')
  let events: (string | undefined)[] = []
  let wake = (): void => undefined
  let told: string | undefined

  const watcher = new FolderWatcher((file) => {
    if (file !== undefined && isWithin(out, file)) return
    events.push(file)
    wake()
  })

  /** Gives false if it failed for a reason whose end may send no event. */
  async function build(changed: string[] | undefined): Promise<boolean> {
    const start = performance.now()
    try {
      const result = await project[rebuild](options, {changed, use}).finally(onIdle)
      const news = JSON.stringify(result.messages.map((each) => [each.file, each.line, each.reason, each.severity]))
      if (news !== told || result.written.length + result.removed.length > 0) {
        await onResult(result, performance.now() - start)
      }
      told = news
      return !result.messages.some(({ruleId}) => ruleId === 'missing-base')
    } catch (error) {
      if (told !== String(error)) await onFault(error)
      told = String(error)
      return false
    }
  }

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
      await sleep(seen > 20 ? quiet * 10 : quiet)
    }
    const taken = events
    events = []
    return taken
  }

  signal.addEventListener('abort', () => wake())
  try {
    // With a list, however empty, the first build runs whole and leaves all in memory for the next.
    for (let changed: string[] | undefined = []; !signal.aborted;) {
      const finished = await build(changed)
      const {added, refused} = watcher.follow(project[foldersOf]())
      // What happened in a folder before it was watched has sent no event.
      const patience = added > 0 ? 0 : changed ? settled : refused > 0 || !finished ? polling : undefined
      const files = await nextEvents(patience)
      changed = added === 0 && files.length > 0 && files.every((file) => file !== undefined) ? files : undefined
    }
  } finally {
    watcher.close()
  }
}
