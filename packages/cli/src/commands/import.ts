import path from 'node:path'
import {Project} from '@modwright/core'
import {loadGame} from '@modwright/core/internal'
import {importProject} from '@modwright/deploy/internal'
import {games, toolsOf} from '../games.ts'
import {baseOf} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {printMessages} from '../output/print-result.ts'
import {plural} from '../output/text.ts'

export async function importMod(
  call: Call<Flags & {game: string; keep?: boolean; codepage?: number}>,
): Promise<number> {
  const {
    cwd,
    args: [source = '', folder = ''],
    options,
  } = call
  const root = path.resolve(cwd, folder)
  const game = await loadGame(String(games[options.game]))
  const {messages, files} = await importProject(
    {
      source: path.resolve(cwd, source),
      root,
      gameName: options.game,
      game,
      base: baseOf(call) ?? [],
      keep: !!options.keep,
      codePage: options.codepage,
    },
    (await toolsOf(options.game)).importer,
  )
  const project = new Project({root, games})
  const result = await project.check({baseline: 'update'}).finally(() => project.close())
  const summary = [
    `Imported ${plural(files, 'file')} into ${folder}.`,
    messages.length > 0 && `${plural(messages.length, 'thing')} could not be carried over.`,
    result.counts.excused > 0 &&
      `mod.baseline has ${plural(result.counts.excused, 'old finding')}; \`mod check --no-baseline\` shows them.`,
  ]
  await printMessages({...result, messages: [...messages, ...result.messages]}, call, () =>
    summary.filter(Boolean).join(' '),
  )
  return result.status
}
