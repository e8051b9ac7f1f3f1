import {explore as serve} from '@modwright/explorer/internal'
import {hasProject, installOf, openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {onStop} from '../stop.ts'

export async function explore(call: Call<Flags & {port?: number; edit?: boolean}>): Promise<number> {
  const project = hasProject(call) || call.options.edit ? openProject(call) : undefined
  const stop = new AbortController()
  onStop(() => stop.abort())
  try {
    await serve(project ?? (await installOf(call)), {
      port: call.options.port,
      edit: call.options.edit,
      signal: stop.signal,
      onListening: (url) => process.stdout.write(`Open ${url} in a browser. Ctrl-C stops.\n`),
    })
    return 0
  } finally {
    await project?.close()
  }
}
