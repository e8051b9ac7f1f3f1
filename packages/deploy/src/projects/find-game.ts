import {spawnSync} from 'node:child_process'
import {homedir} from 'node:os'
import path from 'node:path'
import {findIgnoringCase, holdsGame, type Game} from '@modwright/core/internal'

/** Wine's own C:, where there is no Windows. */
export function wineDrive(): string {
  return path.join(process.env.WINEPREFIX || path.join(homedir(), '.wine'), 'drive_c')
}

/** A program that comes with Windows. It is named in full there, or one in the present folder would be taken for it. */
export function windowsTool(name: string): string {
  return process.platform === 'win32' ? path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', name) : name
}

function fromRegistry({key, value}: {key: string; value: string}): string | undefined {
  const {stdout} = spawnSync(windowsTool('reg'), ['query', key, '/v', value, '/reg:32'], {
    encoding: 'utf8',
    timeout: 5000,
  })
  return /REG_SZ\s+(.*\S)/.exec(stdout ?? '')?.[1]
}

/** A copy of the game where its installer has noted it, or in one of the usual folders. */
export function findGame(game: Game): string | undefined {
  if (!game.usualPlaces) return undefined
  const {registry, folders} = game.usualPlaces
  const isWindows = process.platform === 'win32'
  const drive = isWindows ? `${process.env.SystemDrive ?? 'C:'}\\` : wineDrive()
  const parents = [
    ...[process.env['ProgramFiles(x86)'], process.env.ProgramFiles].flatMap((folder) => folder || []),
    ...['Program Files (x86)', 'Program Files', 'Games', ''].map((name) => path.join(drive, name)),
  ]
  const places = [
    isWindows && registry && fromRegistry(registry),
    ...parents.flatMap((parent) => folders.map((folder) => findIgnoringCase(path.join(parent, folder)))),
  ]
  return places.flatMap((place) => (place && holdsGame(place, game) ? path.resolve(place) : []))[0]
}
