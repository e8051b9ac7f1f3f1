import {writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {coreRules, ruleAsMarkdown} from '../packages/core/dist/internal.js'
import creatures from '../packages/game-creatures/dist/creatures.js'
import freelancer from '../packages/game-freelancer/dist/freelancer.js'
import iwar2 from '../packages/game-iwar2/dist/iwar2.js'

export const rulesByGame = {
  core: coreRules,
  freelancer: freelancer.rules,
  iwar2: iwar2.rules,
  creatures: creatures.rules,
}
const titles = {core: 'Every game', freelancer: 'Freelancer', iwar2: 'Independence War 2', creatures: 'Creatures'}

export function rulesPage() {
  const intro =
    '`npm run docs` writes this page from the rule files, and `mod explain RULE` prints one entry. [Messages](messages.md) says how to change a severity or silence a line. A module and an offset, such as common.dll 0x10dea, name an entry in the list of crashes of the [Starport KnowledgeBase](https://github.com/TheStarport/KnowledgeBase), and a page is one of its pages.'
  const parts = Object.entries(rulesByGame).flatMap(([game, rules]) => [
    `## ${titles[game]}`,
    ...rules.map(ruleAsMarkdown),
  ])
  return `${['# Rules', intro, ...parts].join('\n\n')}\n`
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(new URL('../docs/rules.md', import.meta.url), rulesPage())
