import {describe, expect, test} from 'vitest'
import {write} from '../folders.js'
import {run} from '../mods.js'
import {cook} from '../recipes.js'
import {corpus} from './corpus.js'

const rulesIn = (root) => JSON.parse(run(root, ['check', '--format', 'json']).stdout).messages.map(({rule}) => rule)

describe.runIf(corpus)('the page on missions', () => {
  test('its raid raises nothing, and each slip that it lists raises its rule alone', () => {
    const {root, files} = cook('../missions')
    const [[file, text]] = Object.entries(files)
    expect(rulesIn(root)).toEqual([])
    for (const [right, wrong, rule] of [
      ['Act_SpawnShip: raider', 'Act_SpawnShip: raidr', 'unknown-reference'],
      ['Act_AdjAcct: 2000', 'Act_LockDock: [Player, Li01_01, lok]', 'unknown-choice'],
      ['Cnd_Timer: 30', 'Cnd_TLEntered: [Player, Li01_01]', 'wrong-role'],
      ['Cnd_Timer: 30', 'Cnd_LocEnter: [Cellar, Li01_01_Base]', 'mission-scope'],
      ['MSN01b_Liberty_Rogue', 'MSN01a_Donau', 'mission-scope'],
      ['Act_ActTrig: raid_begins', 'Act_AdjAcct: 1', 'trigger-never-fires'],
      ['Act_SpawnShip: raider', '', 'trigger-never-fires'],
    ])
      expect([wrong, rulesIn(write(root, {[file]: text.replace(right, wrong)}))]).toEqual([wrong, [rule]])
  }, 60_000)
})
