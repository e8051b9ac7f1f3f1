import path from 'node:path'
import type {Project} from '@modwright/core'
import {sessionOf, snapshotOf, snapshotOfInstall, type GameFiles, type Snapshot} from '@modwright/core/internal'
import {Atlas, GameModel, placedTexts, Registry, startupFile, type Picture} from '@modwright/freelancer-model/internal'
import {texturesOf, toPng} from '@modwright/plugin-utf/internal'
import {byteOf, Fault, once, Unreadable} from '@modwright/source/internal'
import {assetAt} from '../assets/look.ts'
import {assertFreelancer} from '../commands/assert-freelancer.ts'
import {freelancer} from '../index.ts'

function picturesIn(files: GameFiles, path: string): Picture[] {
  try {
    return texturesOf(assetAt(files, path) ?? {type: 'root', children: []}).map((each) => ({
      ...each,
      png: () => toPng(each),
    }))
  } catch (error) {
    throw error instanceof Unreadable ? new Fault(`${path}, byte ${byteOf(error.place)}: ${error.message}`) : error
  }
}

export function registryOf(snapshot: Snapshot): Registry {
  assertFreelancer(snapshot.game)
  const {files, base, amendments, world} = snapshot
  const below = once(() => base && new Registry(new GameModel(base), placedTexts(new Map()), {below: () => undefined}))
  return new Registry(new GameModel(files), placedTexts(amendments), {
    below,
    world,
    pictures: (path) => picturesIn(files, path),
  })
}

/** Opens a project as it is now, or the folder of a game. A mod with errors opens too. */
export async function openAtlas(source: Project | string): Promise<Atlas> {
  const snapshot =
    typeof source === 'string'
      ? await snapshotOfInstall([path.resolve(source)], {freelancer})
      : await snapshotOf(sessionOf(source))
  if (!snapshot) throw new Fault(`${source} is not a copy of Freelancer: it has no ${startupFile}.`)
  return new Atlas(registryOf(snapshot))
}
