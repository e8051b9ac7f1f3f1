import path from 'node:path'
import {findIgnoringCase, statOf} from '@modwright/core/internal'

function* upwards(folder: string): Generator<string> {
  for (let at = folder; ; at = path.dirname(at)) {
    yield at
    if (at === path.dirname(at)) return
  }
}

const has = (folder: string, name: string): boolean => findIgnoringCase(path.join(folder, name)) !== undefined

/** Many folders have a `data`, so one counts only by what is in it. */
const signs = [
  'EXE/freelancer.ini',
  ...'EQUIPMENT UNIVERSE SHIPS SOLAR MISSIONS RANDOMMISSIONS initialworld.ini SCRIPTS/INTRO FX/effects.ini'
    .split(' ')
    .map((name) => `DATA/${name}`),
]

export const isLaidOutAsGame = (folder: string): boolean => signs.some((sign) => has(folder, sign))

export function projectAbove(folder: string): string | undefined {
  return [...upwards(folder)].find((each) => statOf(path.join(each, 'mod.yaml')))
}

/** The folder of the mod that a file is part of: that of its `mod.yaml`, or else the one that its `DATA` or `EXE` is in. */
export function rootOf(file: string): string | undefined {
  const folder = path.dirname(file)
  const tops = [...upwards(folder)].filter((each) => /^(data|exe)$/i.test(path.basename(each)))
  return projectAbove(folder) ?? tops.map((each) => path.dirname(each)).find(isLaidOutAsGame)
}
