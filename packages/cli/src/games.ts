import {freelancer} from '@modwright/game-freelancer'

export const games: Record<string, URL> = {freelancer}
