import {readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {rulesByGame, rulesPage} from '../scripts/rules-page.js'
import {repository, under} from './folders.js'
import {brief, config, modOn, modWith} from './mods.js'
import {smallGame} from './small-game.js'

/** An example goes below the small game's file of that name, if it has one, and a part of mod.yaml below the rest. */
function placed(files) {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => {
      const old = name === 'mod.yaml' && !text.includes('game:') ? config : smallGame[name.replace(/^src\//, '')]
      return [name, old ? `${old}\n${text}\n` : text]
    }),
  )
}

const all = Object.entries(rulesByGame).flatMap(([game, rules]) =>
  rules.filter(({examples}) => examples).map((rule) => ({...rule, game: game === 'core' ? 'freelancer' : game})),
)

describe.each(all)('$id of $game', ({id, game, examples: {file, rightFile = file, wrong, right, beside}}) => {
  // Windows cannot hold the file of this wrong example, which is its point.
  test.skipIf(id === 'unusable-file' && process.platform === 'win32')(
    'its wrong example raises it, and nothing else',
    async () => {
      const {messages} = await modOn(game, placed({...beside, [file]: wrong})).check()
      expect(messages.map(({ruleId}) => ruleId)).toEqual([id])
    },
  )

  test('its right example raises nothing', async () => {
    expect(brief(await modOn(game, placed({...beside, [rightFile]: right})).check())).toEqual([])
  })
})

test('the small game itself, as a mod, has no fault', async () => {
  expect(brief(await modWith({'mod.yaml': 'name: a\ngame: freelancer', ...under('src', smallGame)}).check())).toEqual(
    [],
  )
})

test('docs/rules.md is what `npm run docs` writes', () => {
  expect(readFileSync(path.join(repository, 'docs/rules.md'), 'utf8')).toBe(rulesPage())
})
