import type {Importer} from '@modwright/core/internal'
import {creatures} from '@modwright/game-creatures'
import {freelancer} from '@modwright/game-freelancer'
import {iwar2} from '@modwright/game-iwar2'
import type {Converter} from '@modwright/source/internal'

export const games: Record<string, URL> = {freelancer, iwar2, creatures}

/** What each game has for files outside a project. */
export async function toolsOf(game: string): Promise<{convert: Converter; importer: Importer}> {
  if (game === 'iwar2') return import('@modwright/game-iwar2/internal')
  if (game === 'creatures') return import('@modwright/game-creatures/internal')
  return import('@modwright/game-freelancer/internal')
}
