import {readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {ini} from '../packages/game-freelancer/dist/formats/ini.js'
import {rulesByGame, rulesPage} from '../scripts/rules-page.js'
import {repository, under} from './folders.js'
import {brief, config, modOn, modWith, wholeness} from './mods.js'
import {smallGame} from './small-game.js'

/** An example goes below the small game's file of that name, if it has one, and a part of mod.yaml below the rest. */
function placed(files, id) {
  const named = wholeness.includes(id) && {'mod.yaml': `# ${id}`}
  return Object.fromEntries(
    Object.entries({...named, ...files}).map(([name, text]) => {
      const old = name === 'mod.yaml' && !text.includes('game:') ? config : smallGame[name.replace(/^src\//, '')]
      return [name, old ? `${old}\n${text}\n` : text]
    }),
  )
}

const splitLines = (text) => text.split(/\r?\n/)

/** A message stands on a line that only the wrong example has. These are about something that is missing, or about a whole. */
const pointsElsewhere = {
  'freelancer no-effect': 'notes.ini.yaml: when: price > 10',
  'freelancer two-sources': 'notes.ini.yaml: []',
  'freelancer plugin-failed': 'hello.loud: Hello',
  'freelancer unusable-file': 'aux.txt: Notes',
  'freelancer cannot-derive': 'mbases.ini: reveals = Li01_01',
  'freelancer damaged-file': 'notes.ini:',
  'freelancer invalid-source': 'notes.ini.yaml: text: hello',
  'freelancer not-checked': 'mod.yaml: name: kestrel',
  'freelancer unloaded-file': 'more_goods.ini: [Good]',
  'freelancer lost-header': 'goods.ini: nickname = commodity_tea',
  'freelancer missing-key': 'li01.ini: [Object]',
  'freelancer orphan-section': 'fuse.ini: [destroy_root]',
  'freelancer needed-part': 'goods.ini: [Good]',
  'freelancer wrong-order': 'universe.ini.patch.yaml: - add: {Base: {nickname: Intro2_Bas',
  'freelancer encounter-without-formation': 'li01.ini: faction = li_p_grp, 1',
  'freelancer faction-without-encounter': 'li01.ini: faction = li_p_grp, 1',
  'freelancer lane-rings-agree': 'li01.ini: next_ring = Li01_ring_2',
  'freelancer faction-without-properties': 'initialworld.ini: nickname = ks_grp',
  'freelancer patrol-without-path': 'li01.ini: encounter = area_scout, 1, 1',
  'freelancer route-without-start': 'systems_shortest_path.ini: Path = Li01, Li02, Li01, Li02',
  'freelancer system-without-route': 'universe.ini: nickname = Li03',
  'freelancer too-many-jumps': 'li01.ini: goto = Li02, Li02_to_Li01, gate_tunnel_bretonia',
  'freelancer trigger-never-fires': 'm01a.ini: nickname = reward',
  'freelancer unreachable-room': 'intro.ini: nickname = Bar',
  'freelancer unreachable-system': 'universe.ini: nickname = Li03',
  'freelancer one-way-jump': 'li01.ini: goto = Li02, Li02_hole, gate_tunnel_bretonia',
  'freelancer no-engine': 'goods.ini: [Good]',
  'freelancer ammo-without-loot': 'lootprops.ini: nickname = launcher',
  'freelancer faction-weights': 'mbases.ini: [MBase]',
  'freelancer npc-never-appears': 'mbases.ini: nickname = sam',
  'freelancer ships-without-dealer': 'market.ini: MarketGood = a_package, 1, -1, 1, 1, 0, 1, 1',
  'freelancer monitor-without-camera': 'intro.thn.yaml: screen: {type: MONITOR}',
  'iwar2 no-section': 'mine.ini: speed = 1',
  'iwar2 not-checked': 'mod.yaml: name: a',
  'creatures files-disagree': 'chemicals.str:',
  'creatures names-lost': 'mod.yaml: name: a',
  'creatures unknown-source': 'mod.yaml: name: kestrel',
  'creatures damaged-file': 'chemicals.str:',
}

const all = Object.entries(rulesByGame).flatMap(([game, rules]) =>
  rules.filter(({examples}) => examples).map((rule) => ({...rule, game: game === 'core' ? 'freelancer' : game})),
)

describe.each(all)('$id of $game', ({id, game, examples: {file, rightFile = file, wrong, right, beside}}) => {
  // Windows cannot hold the file of this wrong example, which is its point.
  test.skipIf(id === 'unusable-file' && process.platform === 'win32')(
    'its wrong example raises it, and nothing else',
    async () => {
      const mod = modOn(game, placed({...beside, [file]: wrong}, id))
      const steps = vi.spyOn(ini, 'steps')
      onTestFinished(() => steps.mockRestore())
      const {messages} = await mod.check()
      // A rule that asks for a key which its `reads` lacks would open the tree. What expands looks for `like` in the first two.
      const opened = steps.mock.calls.flatMap(([job]) => (job.purpose === 'view' ? job.path : []))
      expect(opened.filter((name) => !/(freelancer|initialworld|shortest_path)\.ini$/.test(name))).toEqual([])
      expect(messages.map(({ruleId}) => ruleId)).toEqual([id])
      const [{file: pointedAt, line}] = messages
      const text = line ? splitLines(String(mod.read(pointedAt)))[line - 1].trim() : ''
      const isTheSlip =
        pointedAt.endsWith(file) &&
        splitLines(wrong)
          .map((each) => each.trim())
          .includes(text) &&
        !splitLines(right)
          .map((each) => each.trim())
          .includes(text)
      expect(isTheSlip ? undefined : `${path.basename(pointedAt)}: ${text}`.slice(0, 60).trim()).toBe(
        pointsElsewhere[`${game} ${id}`],
      )
    },
  )

  test('its right example raises nothing', async () => {
    expect(brief(await modOn(game, placed({...beside, [rightFile]: right}, id)).check())).toEqual([])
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
