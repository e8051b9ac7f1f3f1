import {readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {allRules, rulesPage} from '../../../scripts/rules-page.js'
import {repository, under} from '../../../test/folders.js'
import {brief, modWith} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'

/** An example goes below the small game's file of that name, if it has one. */
function placed(files) {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => {
      const old = smallGame[name.replace(/^src\//, '')]
      return [name, old ? `${old}\n${text}\n` : text]
    }),
  )
}

describe.each(allRules)('$id', ({id, examples: {file, rightFile = file, wrong, right, beside}}) => {
  // Windows cannot hold the file of this wrong example, which is its point.
  test.skipIf(id === 'unusable-file' && process.platform === 'win32')(
    'its wrong example raises it, and nothing else',
    async () => {
      const {messages} = await modWith(placed({...beside, [file]: wrong})).check()
      expect(messages.map(({ruleId}) => ruleId)).toEqual([id])
    },
  )

  test('its right example raises nothing', async () => {
    expect(brief(await modWith(placed({...beside, [rightFile]: right})).check())).toEqual([])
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
