import path from 'node:path'
import {checkProject, loadGame, Session, unappliedFile} from '@modwright/core/internal'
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
  const {messages, files, appliedEdits, isDamaged} = await importProject(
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
  // With an edit missing, nobody can tell which faults the mod had and which the import has made.

  const project = new Session({root, games})
  const result = await checkProject(project, {baseline: isDamaged ? 'ignore' : 'import'}).finally(() => project.close())
  const unapplied = messages.filter(({reason}) => reason.startsWith('This edit was not applied')).length
  const summary = [
    `Imported ${plural(files, 'file')} into ${folder}${appliedEdits > 0 ? `, and applied ${plural(appliedEdits, 'edit')}` : ''}.`,
    messages.length > unapplied && `${plural(messages.length - unapplied, 'thing')} could not be carried over.`,
    result.counts.excused > 0 &&
      `mod.baseline has ${plural(result.counts.excused, 'old finding')}; \`mod check --no-baseline\` shows them.`,
  ]
  const loudest = `THE IMPORT IS NOT WHOLE: ${plural(unapplied, 'edit')} could not be applied. ${path.join(folder, unappliedFile)} has each, with the reason.`
  const others = result.messages.filter(({ruleId}) => ruleId !== 'unapplied-edit')
  await printMessages(
    {...result, messages: [...others, ...messages]},
    call,
    ({red, bold}) => summary.filter(Boolean).join(' ') + (unapplied > 0 ? `\n${bold(red(loudest))}` : ''),
  )
  return result.status
}
