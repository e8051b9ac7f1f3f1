import {createHash} from 'node:crypto'
import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test, onTestFinished} from 'vitest'
import {Session, buildProject, checkProject} from '../../packages/core/dist/internal.js'
import {freelancer} from '../../packages/game-freelancer/dist/index.js'
import {filesIn} from '../folders.js'
import {brief, openMod} from '../mods.js'
import {bmod, corpus, original, projectOf} from './corpus.js'

const cases = corpus && path.join(corpus, '../cases/mistakes.json')

describe.runIf(corpus)('the checker', () => {
  test('gives a whole install the messages and the BINI of a plain, whole build', async () => {
    const outcome = async (options) => {
      const root = projectOf('bmod')
      const session = new Session({root, games: {freelancer}, forms: {ini: 'bini'}, ...options})
      onTestFinished(() => session.close())
      const {messages} = await checkProject(session, {})
      await checkProject(session, {baseline: 'update'})
      expect((await buildProject(session, {})).status).toBe(0)
      const hashOf = (name) =>
        createHash('sha1')
          .update(readFileSync(path.join(root, 'dist', name)))
          .digest('hex')
      return [messages.map(String), filesIn(path.join(root, 'dist')).map((name) => `${name} ${hashOf(name)}`)]
    }
    expect(await outcome({jobs: 2})).toEqual(await outcome({jobs: 1, takesLongWay: true}))
  })

  test("finds the corpus's real bugs, and few other errors", async () => {
    const result = await openMod(projectOf('bmod'), {jobs: 2}).check()
    expect(brief(result).map((message) => message.replace(/:\d+$/, ''))).toEqual(
      expect.arrayContaining([
        'lost-header bmod_good_blaster.ini:705',
        'unknown-reference hi01.ini:1262',
        'unknown-reference iw01.ini:193',
        'unknown-reference iw02.ini:254',
        'hash-collision ku04.ini:4770',
        'value-type pilots_population.ini:6391',
        'value-type market_ships.ini:17',
      ]),
    )
    expect(result.messages.filter(({fatal}) => fatal)).toHaveLength(30)
    // All four are read by engine plugins, or are on the wrong section.
    const unknown = result.messages
      .filter(({ruleId}) => /^unknown-(key|section)$/.test(ruleId))
      .map(({reason}) => /`(.*?)`/.exec(reason)[1])
    expect([...new Set(unknown)].sort()).toEqual([
      'cruise_disruptor',
      'muzzle_cone_override',
      'time_between_multiple_projectiles',
      'total_projectiles_per_fire',
    ])
  })

  test.runIf(cases && existsSync(cases))(
    'gives each known slip one message, on its line, with the right spelling first',
    async () => {
      const mod = openMod(projectOf('bmod'), {jobs: 2})
      await mod.check({baseline: 'update'})
      const slips = JSON.parse(readFileSync(cases, 'utf8'))
      const unsaved = {}
      for (const {file, line, to} of slips) {
        const lines = (unsaved[path.join(bmod, file)] ?? original(file).toString('latin1')).split('\n')
        unsaved[path.join(bmod, file)] = lines.with(line - 1, to).join('\n')
      }
      const {messages} = await mod.check({unsaved})
      const isOnSlip = (message) => slips.some(({file, line}) => message.file.endsWith(file) && message.line === line)
      expect(messages.filter((each) => !isOnSlip(each)).map(String)).toEqual([])
      expect(
        messages
          .map(String)
          .filter((_, index) =>
            messages.some(
              (each, other) =>
                other !== index && each.file === messages[index].file && each.line === messages[index].line,
            ),
          ),
      ).toEqual([])
      expect(messages).toHaveLength(slips.length)
      for (const {kind, file, line, from, to} of slips) {
        const message = messages.find((each) => each.file.endsWith(file) && each.line === line)
        expect(message, kind).toBeDefined()
        const right = from
          .split(/[=,]/)
          .find((value, index) => value !== to.split(/[=,]/)[index])
          .trim()
        if (kind.includes('[') && Number.isNaN(Number(right)))
          expect(message.note.toLowerCase()).toContain(`did you mean \`${right.toLowerCase()}\``)
      }
    },
  )

  test('raises no error on the alternate menu screens', async () => {
    const {messages} = await openMod(projectOf('alternate-menu-screens', `base: ${JSON.stringify(bmod)}`), {
      jobs: 2,
    }).check()
    expect(messages.filter(({fatal}) => fatal)).toEqual([])
  })
})
