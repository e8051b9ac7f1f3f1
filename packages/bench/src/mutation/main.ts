import {createHash} from 'node:crypto'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {parseArgs} from 'node:util'
import {Project} from '@modwright/core'
import type {GameFile} from '@modwright/core/internal'
import {allSectionsIn, idOf} from '@modwright/freelancer-model/internal'
import {freelancer} from '@modwright/game-freelancer'
import {addsNew, pushTo} from '@modwright/source/internal'
import {allRoles, openGame, sampleOf} from '../survey/sample.ts'
import {spoilers, type Picker, type Spoiling} from './spoil.ts'

const {values} = parseArgs({
  options: {
    retail: {type: 'string'},
    seed: {type: 'string', default: '1'},
    each: {type: 'string', default: '1'},
    only: {type: 'string', default: ''},
    missed: {type: 'boolean'},
  },
})
const named = values.retail ?? (process.env.MOD_CORPUS && path.join(process.env.MOD_CORPUS, 'retail'))
if (!named) {
  console.error('Usage: npm run mutate -- --retail GAME [--seed N] [--each N] [--only WORD] [--missed]')
  process.exit(2)
}
const retail = path.resolve(named)

/** With fewer things than this, "no thing of the game has it" says little. */
const fewestThings = 8
const triesForASlip = 30

/** The same cell gets the same slips, whichever others are run. */
function pickerFor(cell: string): Picker {
  let count = 0
  return (items) =>
    items[createHash('sha1').update(`${values.seed} ${cell} ${count++}`).digest().readUInt32LE() % items.length]
}

const root = mkdtempSync(path.join(tmpdir(), 'modwright-mutation-'))
writeFileSync(path.join(root, 'mod.yaml'), 'name: spoilt\ngame: freelancer\n')
const project = new Project({root, games: {freelancer}, base: [retail], jobs: 1})

/** Checks a mod that is the one file, spoilt. Gives the gravest thing that it is told. */
async function verdictOn({file, change}: Spoiling): Promise<'warned' | 'noted' | 'missed'> {
  const sections = allSectionsIn(file).map(({node}) => ({...node, children: [...node.children]}))
  change(sections)
  const text = sections.flatMap(({name, children}) => [
    `[${name}]`,
    ...children.map(({key, values}) => (values.length > 0 ? `${key} = ${values.join(', ')}` : key)),
  ])
  const target = path.join(root, 'src', file.unit.path)
  rmSync(path.join(root, 'src'), {recursive: true, force: true})
  mkdirSync(path.dirname(target), {recursive: true})
  writeFileSync(target, text.join('\n'), 'latin1')
  const {messages} = await project.check()
  return messages.some(({severity}) => severity !== 'note') ? 'warned' : messages.length > 0 ? 'noted' : 'missed'
}

const cleanFiles = new Map<GameFile, boolean>()

/** A slip proves nothing in a file that raises a message as it is. */
async function isClean(file: GameFile): Promise<boolean> {
  if (!cleanFiles.has(file))
    cleanFiles.set(file, (await verdictOn({file, says: '', change: () => undefined})) === 'missed')
  return cleanFiles.get(file) as boolean
}

const results: {role: string; kind: string; verdict: string}[] = []
try {
  const model = await openGame(retail)
  for (const role of allRoles().filter((each) => idOf(each).includes(values.only))) {
    const sample = sampleOf(model, role)
    for (const [kind, spoil] of sample.keySets.length < fewestThings ? [] : Object.entries(spoilers)) {
      const [pick, made] = [pickerFor(`${idOf(role)} ${kind}`), new Set<string>()]
      for (let tries = 0; made.size < Number(values.each) && tries < triesForASlip; tries++) {
        const slip = spoil(sample, pick)
        if (!slip || !addsNew(made, slip.says) || !(await isClean(slip.file))) continue
        const verdict = await verdictOn(slip)
        results.push({role: idOf(role), kind, verdict})
        if (values.missed && verdict === 'missed') console.log(`Missed: ${idOf(role)}, ${kind}, ${slip.says}`)
      }
    }
  }
} finally {
  await project.close()
  rmSync(root, {recursive: true})
}

function tableBy(column: 'role' | 'kind'): string {
  const groups = new Map<string, typeof results>([['all', results]])
  for (const result of results) pushTo(groups, result[column], result)
  const share = (some: typeof results, ...verdicts: string[]): number =>
    Math.round((100 * some.filter(({verdict}) => verdicts.includes(verdict)).length) / some.length)
  const rows = [...groups].sort(
    ([, left], [, right]) => share(left, 'warned', 'noted') - share(right, 'warned', 'noted'),
  )
  const lines = rows.map(
    ([name, some]) => `| ${name} | ${some.length} | ${share(some, 'warned', 'noted')}% | ${share(some, 'warned')}% |`,
  )
  return [`| By ${column} | Slips | Any message | A warning or an error |`, '|---|---|---|---|', ...lines].join('\n')
}

console.log(`${tableBy('role')}\n\n${tableBy('kind')}`)
const unclean = [...cleanFiles].flatMap(([file, clean]) => (clean ? [] : file.unit.path))
if (unclean.length > 0) console.log(`\nLeft out, as they raise a message unspoilt: ${unclean.join(', ')}`)
