import path from 'node:path'
import {findIgnoringCase} from '../disk/paths.ts'
import type {Source} from '../disk/source.ts'
import {stampOf, statOf, type Stamp} from '../disk/stamp.ts'
import {listMembers} from '../disk/zip-members.ts'
import type {Game} from '../game/game.ts'

/** The archives that a copy of the game has in these folders. */
function archivesIn(game: Game, folders: string[]): {file: string; name: string; under: string}[] {
  return folders.flatMap((folder) =>
    Object.entries(game.archives ?? {}).flatMap(([name, under]) => {
      const file = findIgnoringCase(path.join(folder, name))
      return file === undefined ? [] : {file, name, under}
    }),
  )
}

/** Their files, each by the path that it would have if it were loose. */
export function archivedFiles(game: Game, folders: string[]): {path: string; source: Source}[] {
  return archivesIn(game, folders).flatMap(({file, name, under}) =>
    listMembers(file).map(([inner, member]) => ({
      path: `${under}/${inner}`,
      source: {file, name: `${name}/${inner}`, own: false, member},
    })),
  )
}

export function archiveStamps(game: Game, folders: string[]): Stamp[] {
  return archivesIn(game, folders).map(({file}) => stampOf(statOf(file)))
}
