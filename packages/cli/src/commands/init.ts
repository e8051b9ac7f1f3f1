import path from 'node:path'
import {loadGame, statOf} from '@modwright/core/internal'
import {createProject, workflow, writeNewFiles} from '@modwright/deploy/internal'
import {games} from '../games.ts'
import type {Call} from '../options.ts'

export async function init({
  cwd,
  args: [folder = '.'],
  options,
}: Call<{game: string; base?: string; workflow?: boolean}>): Promise<number> {
  const game = await loadGame(String(games[options.game]))
  const root = path.resolve(cwd, folder)
  if (options.workflow && statOf(path.join(root, 'mod.yaml'))) {
    writeNewFiles(root, Object.fromEntries(Object.entries(workflow).filter(([name]) => !statOf(path.join(root, name)))))
    process.stdout.write(`The workflow is in ${Object.keys(workflow).join(', ')}. Its first lines say what to set.\n`)
    return 0
  }
  const base = options.base && path.resolve(cwd, options.base)
  const files = createProject(root, options.game, game, base, options.workflow ? workflow : {})
  const there = folder === '.' ? '' : ` -C ${/\s/.test(folder) ? `"${folder}"` : folder}`
  const next = `Next: ${base ? '' : 'name your game folder in mod.local.yaml, and '}run \`mod${there} build\`.`
  const offer = options.workflow
    ? ''
    : 'For a GitHub workflow that checks pull requests and releases tags, add --workflow.\n'
  process.stdout.write(`${files.map((file) => `  ${file}\n`).join('')}${offer}${next}\n`)
  return 0
}
