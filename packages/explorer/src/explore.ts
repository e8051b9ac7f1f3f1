import {once as next} from 'node:events'
import {Session, follow, snapshotOf, type Snapshot} from '@modwright/core/internal'
import {Editor} from './edit/editor.ts'
import {ExplorerServer} from './server.ts'
import {Site} from './site.ts'

export interface ExploreOptions {
  /** Absent for any that is free. */
  port?: number
  /** Whether the page may write the project's sources. */
  edit?: boolean
  signal: AbortSignal
  onListening: (url: string) => void
}

/** Serves a project, as it is after each save, or an install, until the signal is aborted. */
export async function explore(
  source: Session | Snapshot,
  {port, edit, signal, onListening}: ExploreOptions,
): Promise<void> {
  const editor = edit && source instanceof Session ? new Editor() : undefined
  const server = new ExplorerServer(
    new Site(source instanceof Session ? await snapshotOf(source) : source, editor),
    editor,
  )
  try {
    // What follows a `#` is never sent, nor logged.
    onListening(`${await server.listen(port)}${editor ? `#key=${editor.secret}` : ''}`)
    if (source instanceof Session) await follow(source, {signal, run: refresher(server, source)})
    else if (!signal.aborted) await next(signal, 'abort')
  } finally {
    server.close()
  }
}

/** When the project cannot be opened, the last world stays, with the reason above it. */
function refresher(server: ExplorerServer, session: Session): (changed: string[] | undefined) => Promise<boolean> {
  let showsStoredRun = true
  let turns = 0
  return async (changed) => {
    // The server has just been given this one.
    if (turns++ === 0) return true
    const {editor} = server
    const writes = editor?.writes ?? 0
    try {
      const snapshot = await snapshotOf(session, changed)
      if (!snapshot.isRecalled || !showsStoredRun || writes !== server.site.writes)
        server.show(new Site(snapshot, editor, writes))
      showsStoredRun = changed === undefined
      return true
    } catch (error) {
      const fault = error instanceof Error ? error.message : String(error)
      if (fault !== server.site.fault || writes !== server.site.writes)
        server.show(Object.assign(server.site, {fault, writes}))
      showsStoredRun = false
      return false
    }
  }
}
