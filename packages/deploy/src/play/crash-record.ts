import {spawnSync} from 'node:child_process'
import path from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {sameName} from '@modwright/source/internal'
import {windowsTool} from '../projects/find-game.ts'

/** Where the fields of event 1000 stand. Windows 10 gives them no names. */
const field = {program: 0, module: 3, offset: 7}
const [tries, pause] = [6, 500]

/** The module and offset that Windows has noted for a crash since `started`, as in `common.dll+0x10dea`. */
export async function recordedCrash(program: string, started: number): Promise<string | undefined> {
  // The record is written a moment after the program has gone.
  for (let tried = 0; tried < tries; tried++, await sleep(pause)) {
    const filter = `*[System[(EventID=1000) and TimeCreated[timediff(@SystemTime) <= ${Date.now() - started}]]]`
    const args = ['qe', 'Application', `/q:${filter}`, '/rd:true', '/c:20', '/f:xml']
    const {stdout, status} = spawnSync(windowsTool('wevtutil'), args, {encoding: 'latin1', timeout: 10_000})
    if (status !== 0) return undefined
    for (const event of stdout.split('<EventData>').slice(1)) {
      const values = [...event.matchAll(/<Data\b[^>]*?(?:\/>|>([^<]*))/g)].map((found) => found[1] ?? '')
      const offset = /^(?:0x)?0*([\da-f]+)$/i.exec(values[field.offset] ?? '')?.[1]
      if (offset && sameName(values[field.program] ?? '', path.basename(program)))
        return `${values[field.module]}+0x${offset}`
    }
  }
  return undefined
}
