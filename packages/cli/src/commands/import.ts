import {appendFileSync} from 'node:fs'
import path from 'node:path'
import type {Result} from '@modwright/core'
import {checkProject, loadGame, reviewOf, Session, unappliedFile, type Review} from '@modwright/core/internal'
import {importProject} from '@modwright/deploy/internal'
import {locationOf, locationText} from '@modwright/source/internal'
import {games, toolsOf} from '../games.ts'
import {baseOf} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {printMessages} from '../output/print-result.ts'
import {plural} from '../output/text.ts'

const [mostFindings, mostSettings] = [10, 20]

async function firstCheck(root: string, baseline: 'ignore' | 'import'): Promise<{result: Result; review: Review}> {
  const project = new Session({root, games})
  try {
    const result = await checkProject(project, {baseline})
    // What the baseline has not taken is printed in full.
    const review = result.counts.excused > 0 ? await reviewOf(project, mostFindings) : {settings: [], findings: []}
    return {result, review}
  } finally {
    await project.close()
  }
}

const proposal = (settings: string[]): string =>
  [
    '',
    '# The game itself reads none of these. If an engine plugin of yours does, remove the `# ` before its lines, and',
    '# they are checked like any other. The figure is how often the mod uses each.',
    ...settings.map((line) => `# ${line}`),
    '',
  ].join('\n')

function reviewLines({settings, findings}: Review, bold: (text: string) => string): string[] {
  const proposed = [
    bold('\nIf an engine plugin reads these, mod.yaml has the lines ready, as comments:'),
    ...settings.slice(0, mostSettings).map((line) => `  ${line}`),
    ...(settings.length > mostSettings ? [`  and ${plural(settings.length - mostSettings, 'more line')}`] : []),
  ]
  const listed = findings.map(
    (each) => `  ${each.severity}[${each.ruleId}] ${locationText(locationOf(each))}\n    ${each.reason}`,
  )
  return [
    ...(settings.length > 0 ? proposed : []),
    ...(findings.length > 0 ? [bold('\nOf the old findings, these most deserve a look:'), ...listed] : []),
  ]
}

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
  const {result, review} = await firstCheck(root, isDamaged ? 'ignore' : 'import')
  if (review.settings.length > 0) appendFileSync(path.join(root, 'mod.yaml'), proposal(review.settings))
  const unapplied = messages.filter(({reason}) => reason.startsWith('This edit was not applied')).length
  const summary = [
    `Imported ${plural(files, 'file')} into ${folder}${appliedEdits > 0 ? `, and applied ${plural(appliedEdits, 'edit')}` : ''}.`,
    messages.length > unapplied && `${plural(messages.length - unapplied, 'thing')} could not be carried over.`,
    result.counts.excused > 0 &&
      `mod.baseline has ${plural(result.counts.excused, 'old finding')}; \`mod check --no-baseline\` shows them.`,
  ]
  const loudest = `THE IMPORT IS NOT WHOLE: ${plural(unapplied, 'edit')} could not be applied. ${path.join(folder, unappliedFile)} has each, with the reason.`
  const others = result.messages.filter(({ruleId}) => ruleId !== 'unapplied-edit')
  await printMessages({...result, messages: [...others, ...messages]}, call, ({red, bold}) =>
    [
      summary.filter(Boolean).join(' '),
      ...reviewLines(review, bold),
      ...(unapplied > 0 ? [bold(red(loudest))] : []),
    ].join('\n'),
  )
  return result.status
}
