import path from 'node:path'
import {slipInPath, quote, type Message, type Placed} from '@modwright/source/internal'
import {findIgnoringCase} from '../disk/paths.ts'
import type {ProjectFile} from '../disk/project-file.ts'
import {statOf} from '../disk/stamp.ts'
import type {Game} from '../game/game.ts'
import type {BaseState} from '../game/world.ts'

export interface Base {
  /** Lowest layer first. */
  folders: string[]
  state: BaseState
  /** Whether the call named it, not a file of the project. */
  overridden: boolean
  messages: Message[]
}

export function findBase(
  root: string,
  game: Game,
  file: ProjectFile,
  written: Placed<string>[],
  override: string[] | undefined,
): Base {
  const overridden = override !== undefined
  const layers = override?.map((value) => ({value, place: 0})) ?? written
  const messages: Message[] = []
  const folders = layers.map(({value, place}, layer) => {
    const named = path.resolve(root, value.replaceAll('\\', '/'))
    const folder = findIgnoringCase(named) ?? named
    const refuse = (why: string): void => {
      const text = `The base ${quote(value)}${overridden ? ', given by --base or MOD_BASE,' : ''} ${why}.`
      const fix =
        slipInPath(value) ??
        `Name the folder that holds ${game.markers[0]}, with \`base:\` in mod.local.yaml or with --base.`
      messages.push(file.message({rule: 'missing-base', place, text, fix, length: overridden ? 0 : value.length}))
    }
    const stats = statOf(folder)
    if (!stats?.isDirectory())
      refuse(stats ? 'is a file, and not a folder. If it is an archive, unpack it' : 'does not exist')
    else if (layer === 0 && !holdsGame(folder, game)) refuse('is not a copy of the game')
    return folder
  })
  if (messages.length > 0) return {folders: [], state: 'missing', overridden, messages}
  return {folders, state: folders.length > 0 ? 'found' : 'none', overridden, messages}
}

export function holdsGame(folder: string, {markers}: Game): boolean {
  return markers.some((marker) => findIgnoringCase(path.join(folder, marker)))
}
