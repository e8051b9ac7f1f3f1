import {createProject, loadGame} from '@modwright/core/internal'
import path from 'node:path'
import {games} from '../games.ts'
import type {Call} from '../options.ts'

export async function init({cwd, args: [folder = '.'], options}: Call<{game: string; base?: string}>): Promise<number> {
  const game = await loadGame(String(games[options.game]))
  const base = options.base && path.resolve(cwd, options.base)
  const files = createProject(path.resolve(cwd, folder), options.game, game, base)
  const there = folder === '.' ? '' : ` -C ${/\s/.test(folder) ? `"${folder}"` : folder}`
  const next = `Next: ${base ? '' : 'name your game folder in mod.local.yaml, and '}run \`mod${there} build\`.`
  process.stdout.write(`${files.map((file) => `  ${file}\n`).join('')}${next}\n`)
  return 0
}
