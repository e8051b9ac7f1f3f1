import {Fault} from '@modwright/core'
import {
  coreRules,
  DiskIndex,
  loadGame,
  loadProject,
  shownExample,
  type Examples,
  type Rule,
} from '@modwright/core/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {games} from '../games.ts'
import {findRoot, hasProject, openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {colorsFor, type Colors} from '../output/colors.ts'
import {explainCrash, readCrash} from './explain-crash.ts'

/** Those of the game that is named, or of the project here with its plugins. Two games can each have a rule of one id. */
async function rulesFor(call: Call<{game?: string}>): Promise<Rule[]> {
  const {game} = call.options
  const {config} =
    game === undefined && hasProject(call) ? await loadProject(findRoot(call.cwd), games, {}, new DiskIndex()) : {}
  const all = await Promise.all(
    (game === undefined ? Object.values(games) : [games[game]]).map((url) => loadGame(String(url))),
  )
  const here = config && call.args.length === 0 ? [config.game] : [config?.game, ...all]
  const rules = [...coreRules, ...here.flatMap((each) => each?.rules ?? [])]
  return rules.filter(({id}, index) => rules.findIndex((rule) => rule.id === id) === index)
}

function examplesOf({file, rightFile = file, wrong, right, beside = {}}: Examples, {green, red}: Colors): string[] {
  const example = (heading: string, text: string): string =>
    `${heading}\n${shownExample(text).replace(/^(?=.)/gm, '    ')}`
  return [
    ...Object.entries(beside).map(([name, text]) => example(`Given ${name}:`, text)),
    example(`${red('Wrong')}, in ${file}:`, wrong),
    example(`${green('Right')}, in ${rightFile}:`, right),
  ]
}

export async function explain(call: Call<Flags & {game?: string}>): Promise<number> {
  const [id] = call.args
  const colors = colorsFor(process.stdout)
  const {bold, dim} = colors
  const rules = await rulesFor(call)
  if (id === undefined) {
    for (const rule of rules)
      process.stdout.write(`${bold(`${rule.id.padEnd(26)} `)}${dim(rule.severity.padEnd(9))}${rule.summary}\n`)
    return 0
  }
  const crash = readCrash(call.args.join(' '))
  if (crash) {
    const project = hasProject(call) ? openProject(call) : undefined
    await explainCrash(crash, rules, project, call.options.all).finally(() => project?.close())
    return 0
  }
  const rule = rules.find((each) => [each.id, each.formerId].includes(id.toLowerCase()))
  if (!rule)
    throw new Fault(
      `There is no rule ${quote(id)}. ${
        didYouMean(
          id,
          rules.map((each) => each.id),
        ) ?? '`mod explain` lists them.'
      }`,
    )
  const paragraphs = [
    `${bold(rule.id)} (${rule.severity})`,
    `${rule.summary}\nOtherwise: ${rule.effect}`,
    ...(rule.evidence ? [`How we know:\n${rule.evidence.map((line) => `  - ${line}`).join('\n')}`] : []),
    ...(rule.examples ? examplesOf(rule.examples, colors) : []),
    rule.fatal
      ? 'It cannot be switched off, because no output can be made.'
      : `To allow it on one line, add the comment \`mod-ignore ${rule.id}\`.\nTo allow it everywhere, put \`rules: {${rule.id}: off}\` in mod.yaml.`,
  ]
  process.stdout.write(`${paragraphs.join('\n\n')}\n`)
  return 0
}
