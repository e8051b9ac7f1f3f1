import {once as next} from 'node:events'
import {Session, follow, snapshotOf, type Snapshot} from '@modwright/core/internal'
import {ExplorerServer} from './server.ts'
import {Site} from './site.ts'

export interface ExploreOptions {
  /** Absent for any that is free. */
  port?: number
  signal: AbortSignal
  onListening: (url: string) => void
}

/** Serves a project, as it is after each save, or an install, until the signal is aborted. */
export async function explore(source: Session | Snapshot, {port, signal, onListening}: ExploreOptions): Promise<void> {
  const server = new ExplorerServer(new Site(source instanceof Session ? await snapshotOf(source) : source))
  try {
    onListening(await server.listen(port))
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
    try {
      const snapshot = await snapshotOf(session, changed)
      if (!snapshot.isRecalled || !showsStoredRun) server.show(new Site(snapshot))
      showsStoredRun = changed === undefined
      return true
    } catch (error) {
      const fault = error instanceof Error ? error.message : String(error)
      if (fault !== server.site.fault) server.show(Object.assign(server.site, {fault}))
      showsStoredRun = false
      return false
    }
  }
}
