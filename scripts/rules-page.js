import {writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {coreRules} from '../packages/core/dist/internal.js'
import freelancer from '../packages/game-freelancer/dist/freelancer.js'

export const allRules = [...coreRules, ...freelancer.rules]

const block = (text) => ['```', text, '```']

function sectionOf({id, severity, fatal, summary, effect, examples}) {
  const {file, rightFile = file, wrong, right, beside = {}} = examples
  return [
    `## ${id}`,
    `**${severity}${fatal ? ', always' : ''}.** ${summary} Otherwise: ${effect}`,
    ...Object.entries(beside).map(([name, text]) => [`Given \`${name}\`:`, '', ...block(text)].join('\n')),
    [`Wrong, in \`${file}\`:`, '', ...block(wrong)].join('\n'),
    [rightFile === file ? 'Right:' : `Right, in \`${rightFile}\`:`, '', ...block(right)].join('\n'),
  ]
}

export function rulesPage() {
  const intro =
    '`npm run docs` writes this page from the rule files, and `mod explain RULE` prints one entry. [Messages](messages.md) says how to change a severity or silence a line.'
  return `${['# Rules', intro, ...allRules.flatMap(sectionOf)].join('\n\n')}\n`
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(new URL('../docs/rules.md', import.meta.url), rulesPage())
