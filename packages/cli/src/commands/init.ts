import {requiresFor} from '@modwright/deploy/internal'
import {writeNewFiles} from '@modwright/core/internal'
import path from 'node:path'
import {createInterface} from 'node:readline/promises'
import {loadGame, statOf} from '@modwright/core/internal'
import {findGame, createProject, workflow} from '@modwright/deploy/internal'
import {yamlScalar, Fault} from '@modwright/source/internal'
import {games} from '../games.ts'
import type {Call} from '../options.ts'

async function agrees(question: string): Promise<boolean> {
  const prompt = createInterface(process.stdin, process.stdout)
  try {
    return !/^\s*n/i.test(await prompt.question(`${question} [Y/n] `))
  } catch {
    throw new Fault('Stopped. Nothing was written.')
  } finally {
    prompt.close()
  }
}

export async function init({
  cwd,
  args: [folder = '.'],
  options,
}: Call<{game: string; base?: string; workflow?: boolean; requires?: string[]}>): Promise<number> {
  const game = await loadGame(String(games[options.game]))
  const root = path.resolve(cwd, folder)
  if (options.workflow && statOf(path.join(root, 'mod.yaml'))) {
    writeNewFiles(root, Object.fromEntries(Object.entries(workflow).filter(([name]) => !statOf(path.join(root, name)))))
    process.stdout.write(`The workflow is in ${Object.keys(workflow).join(', ')}. Its first lines say what to set.\n`)
    return 0
  }
  const requires =
    options.requires &&
    (await requiresFor(
      root,
      options.requires.map((each) => path.resolve(cwd, each)),
      game,
    ))
  const found = options.base ? undefined : findGame(game)
  // A script gets the same project on every machine, so only a person's answer takes the game.
  const mayAsk = process.stdin.isTTY && process.stdout.isTTY
  const isTaken = found && mayAsk && (await agrees(`The game is in ${found}. Build on it? It is only read.`))
  const base = isTaken ? found : options.base && path.resolve(cwd, options.base)
  const sighting =
    found && !mayAsk
      ? `The game is in ${found}. To build on it, put this line in mod.local.yaml:\n  base: ${yamlScalar(found.replaceAll('\\', '/'))}\n`
      : ''
  const files = createProject(root, options.game, game, base, options.workflow ? workflow : {}, requires)
  const there = folder === '.' ? '' : ` -C ${/\s/.test(folder) ? `"${folder}"` : folder}`
  const next = `Next: ${base ? '' : 'name your game folder in mod.local.yaml, and '}run \`mod${there} build\`.`
  const offer =
    options.workflow || requires
      ? ''
      : 'For a GitHub workflow that checks pull requests and releases tags, add --workflow.\n'
  process.stdout.write(`${files.map((file) => `  ${file}\n`).join('')}${offer}${sighting}${next}\n`)
  return 0
}
