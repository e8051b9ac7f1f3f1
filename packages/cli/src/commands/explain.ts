import {Fault} from '@modwright/core'
import {coreRules, didYouMean, loadGame, quote, type Rule} from '@modwright/core/internal'
import {games} from '../games.ts'
import type {Call} from '../options.ts'
import {colorsFor} from '../output/colors.ts'

export async function explain({args: [id]}: Call<unknown>): Promise<number> {
  const {bold, dim, green, red} = colorsFor(process.stdout)
  const loaded = await Promise.all(Object.values(games).map((url) => loadGame(url.href)))
  const rules = new Map<string, Rule>(
    [...coreRules, ...loaded.flatMap((game) => game.rules)].map((rule) => [rule.id, rule]),
  )
  if (id === undefined) {
    for (const rule of rules.values())
      process.stdout.write(`${bold(rule.id.padEnd(27))}${dim(rule.severity.padEnd(9))}${rule.summary}\n`)
    return 0
  }
  const rule = rules.get(id.toLowerCase())
  if (!rule)
    throw new Fault(`There is no rule ${quote(id)}. ${didYouMean(id, rules.keys()) ?? '`mod explain` lists them.'}`)
  const {file, rightFile = file, wrong, right, beside = {}} = rule.examples
  const example = (heading: string, text: string): string => `${heading}\n${text.replace(/^(?=.)/gm, '    ')}`
  const paragraphs = [
    `${bold(rule.id)} (${rule.severity})`,
    `${rule.summary}\nOtherwise: ${rule.effect}`,
    ...Object.entries(beside).map(([name, text]) => example(`Given ${name}:`, text)),
    example(`${red('Wrong')}, in ${file}:`, wrong),
    example(`${green('Right')}, in ${rightFile}:`, right),
    rule.fatal
      ? 'It cannot be switched off, because no output can be made.'
      : `To allow it on one line, add the comment \`mod-ignore ${rule.id}\`.\nTo allow it everywhere, put \`rules: {${rule.id}: off}\` in mod.yaml.`,
  ]
  process.stdout.write(`${paragraphs.join('\n\n')}\n`)
  return 0
}
