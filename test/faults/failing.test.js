import {spawn} from 'node:child_process'
import {once} from 'node:events'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {freelancer} from '../../packages/game-freelancer/dist/index.js'
import {contentsOf, folderWith, write} from '../folders.js'
import {cleanEnvironment, modFolder, modWith, openMod, program} from '../mods.js'

/** The real game, but for a format that does this to each file named bad. */
function gameThat(statement) {
  const source = `
    import {isMainThread} from 'node:worker_threads'
    import game from '${freelancer}'
    const sabotaged = (format) => ({...format, steps(job) { if (job.path.includes('bad')) { ${statement} } return format.steps(job) }})
    export default {...game, formats: game.formats.map(sabotaged)}`
  return {freelancer: pathToFileURL(path.join(folderWith({'game.mjs': source}), 'game.mjs'))}
}

const manyFiles = (name) =>
  Object.fromEntries(
    Array.from({length: 30}, (_, index) => [`src/DATA/${name}${index}.ini`, `;${'x'.repeat(100_000)}`]),
  )

test.each([
  [
    'a plugin that throws',
    'throw new TypeError("oops")',
    /The ini plugin failed on src\/DATA\/bad\d+\.ini: TypeError: oops/,
  ],
  ['a worker that dies', 'if (!isMainThread) process.exit(3)', /A worker thread died/],
])('%s is a message, and the last good output stays', async (_, statement, message) => {
  const mod = modWith({'src/DATA/a.txt': 'good'}, {games: gameThat(statement), jobs: 2})
  await mod.build()
  mod.write({'src/DATA/a.txt': 'newer', ...manyFiles('bad')})
  await expect(mod.build()).rejects.toMatchObject({name: 'Fault', message: expect.stringMatching(message)})
  expect(contentsOf(path.join(mod.root, 'dist'))).toEqual({'DATA/a.txt': 'good'})
  mod.write({'src/DATA': null, ...manyFiles('fine')})
  expect((await mod.build()).written).toHaveLength(30)
})

test('builds of one project in three processes take turns', async () => {
  const root = modFolder(manyFiles('fine'))
  const builds = [1, 2, 3].map(() => spawn(process.execPath, [program, 'build'], {cwd: root, env: cleanEnvironment}))
  expect(await Promise.all(builds.map((child) => once(child, 'exit')))).toEqual(Array(3).fill([0, null]))
  expect(contentsOf(path.join(root, 'dist/DATA'))).toEqual(contentsOf(path.join(root, 'src/DATA')))
})

test('a build waits while another lives, and goes on when that one dies', async () => {
  const other = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'])
  const root = write(modFolder({'src/a.txt': ''}), {[`.mod/running/${other.pid}-ticket`]: ''})
  let waited = false
  const onProgress = ({stage}) => stage === 'wait' && (waited = true) && other.kill('SIGKILL')
  const {written} = await openMod(root, {onProgress}).build()
  expect([waited, written]).toEqual([true, ['a.txt']])
})
