import type {Game} from '../game.ts'

export async function loadGame(url: string): Promise<Game> {
  return ((await import(url)) as {default: Game}).default
}
