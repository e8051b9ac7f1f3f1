import {readFileSync} from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {filesIn, folderWith, write} from '../../../test/folders.js'
import {run} from '../../../test/mods.js'
import {editSave, showSave} from '../dist/internal.js'
import {parts, savedGame, string, words} from './saved-game.js'

function saveOf(bytes = savedGame()) {
  const folder = folderWith({'a.sav': bytes})
  const file = path.join(folder, 'a.sav')
  return {
    folder,
    file,
    bytes: (name = 'a.sav') => readFileSync(path.join(folder, name)),
    show: () => run(folder, ['save', 'show', 'a.sav']).stdout,
    edit: (...changes) => run(folder, ['save', 'edit', 'a.sav', ...changes]),
  }
}

test('shows the guide’s own bytes as the guide reads them', () => {
  const shown = saveOf().show()
  for (const lines of [
    "title: Act 1\nbase: 'map:/geog/badlands/hoffers_wake'",
    '  - {name: a4_m32_objectives_goto, numbers: [55, 0, 4]}\n  - {name: second, numbers: [6]}',
    '  Independent: {Player: -1}',
    '  82: {count: 5, plus: true}\n  554: 2',
    "  - {name: Blueprints, html: 'html:/html/encyclopedia/commoditIes/data/', first: 164, last: 191}",
    'construction_units: 250',
    '{faction: 1, offered_count: 2, offered: 554, asks_subcategory: false, asked_count: 2, asked: 563, times: 2, mission: }',
    '{faction: 1, offered_count: 2, offered: 554, asks_subcategory: true, asked_count: 2, asked: 59, times: 2, mission: }',
    'times: unlimited, mission: a1_m3}',
    'available: [patcom, corvette]\n  selected: patcom',
    '  unread:\n    - {subject: Hello,',
    'score: 19\n  shots_fired: 1000\n  shots_hit: 400\n  missiles_fired: 4294967296',
    '{name: g_sn_general_110, type: 0, word: 1, value: 2}\n  - {name: g_gangster_delay_check, type: 1, word: 2, value: 35}',
  ]) {
    expect(shown).toContain(lines)
  }
  expect(shown).not.toContain('Not located')
})

test('what it shows changes nothing, and rebuilds every part that is a list', () => {
  const save = saveOf()
  write(save.folder, {'all.yaml': save.show()})
  expect([save.edit('all.yaml').status, filesIn(save.folder)]).toEqual([0, ['a.sav', 'all.yaml']])
  save.edit('trades=[]', 'missions=[]', 'objectives=[]', 'emails.unread=[]', 'title=Other')
  save.edit('all.yaml')
  expect([save.bytes(), save.bytes('a.sav.bak')].map((bytes) => bytes.equals(savedGame()))).toEqual([true, true])
  expect(filesIn(save.folder)).toContain('a.sav.bak2')
})

const replaced = (bytes, from, to) => Buffer.from(bytes.toString('hex').replace(from, to), 'hex')

test.each([
  ['title=Café: day 2', {title: string('Café: day 2')}],
  ['factions.independent.player=1', {factions: replaced(parts.factions, 'bf800000', '3f800000')}],
  ['inventory.82=300', {inventory: replaced(parts.inventory, '80000005', '8000012c')}],
  ['title=', {title: string('')}],
  ['construction_units=9', {units: words(9)}],
  ['trades.2.times=4', {trades: replaced(parts.trades, 'ffffffff', '00000004')}],
  ['ships.available=[comsec, tug]', {ships: words(0x13, 2)}],
  ['missions.g_gangster_delay_check.value=1', {missions: replaced(parts.missions, '420c0000', '3f800000')}],
])('%s changes those bytes and no others', (change, changed) => {
  const save = saveOf()
  expect([save.edit(change).status, save.bytes().equals(savedGame(changed))]).toEqual([0, true])
})

test.each([
  ['titel=a', 'Did you mean `title`?'],
  ['title=Ω', 'has no character'],
  ['inventory.82=16777216', 'from 0 to 16777215'],
  ['factions.Independent.Player=-2', 'from -1 to 1'],
  ['categories=[]', 'exactly 9'],
  ['trades.3.faction=1', '`offered` is missing'],
  ['ships.available=[storm_petrel]', 'not known for certain'],
])('%s is refused', (change, reason) => {
  const save = saveOf()
  expect(save.edit('construction_units=1', change)).toMatchObject({status: 1, stdout: expect.stringContaining(reason)})
  expect([filesIn(save.folder), save.bytes().equals(savedGame())]).toEqual([['a.sav'], true])
})

test('changes in another code page are refused', () => {
  const save = saveOf()
  write(save.folder, {'c.yaml': Buffer.from('title: \xcf\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0', 'latin1')})
  expect(save.edit('c.yaml')).toMatchObject({status: 1, stdout: expect.stringContaining('unclear-encoding')})
})

test.each([
  [{objectives: Buffer.from('not as the guide has it')}, 'objectives'],
  [{factions: Buffer.concat([parts.factions, Buffer.of(1, 2, 3)]), objectives: words(0, 0)}, undefined],
  [{trades: words(1, 1, 1, 1, 7, 7, 7, 7)}, 'trades, ships'],
  [{emails: words(0, 0)}, undefined],
  [{missions: Buffer.concat([words(1), string('new'), words(9, 9)])}, 'missions'],
  [{emails: words(0, 0), rest: Buffer.alloc(9, 1)}, 'emails, statistics, missions'],
])('a part that is not understood is carried, and refused: %#', (odd, lost) => {
  const save = saveOf(savedGame(odd))
  expect(/Not located for certain: (.*)\./.exec(save.show())?.[1]).toBe(lost)
  if (lost) expect(save.edit(`${lost.split(',')[0]}=[]`).stdout).toContain('cannot be located for certain')
  save.edit('construction_units=9')
  expect(save.bytes().equals(savedGame({...odd, units: words(9)}))).toBe(true)
})

test('a file that is cut off before its ship gives that byte', () => {
  const save = saveOf()
  const whole = savedGame()
  fc.assert(
    fc.property(fc.oneof(fc.nat(200), fc.noBias(fc.nat(whole.indexOf(parts.loadout) - 1))), (length) => {
      write(save.folder, {'a.sav': whole.subarray(0, length)})
      expect(showSave(save.file).messages.map(({offset}) => offset)).toEqual([length])
    }),
    {numRuns: 200},
  )
})

test('however a save is damaged, what it shows of it gives the same bytes again', () => {
  const save = saveOf()
  const whole = savedGame()
  const tail = whole.length - whole.indexOf(parts.trades)
  const offset = fc.oneof(
    ...[fc.nat(400), fc.nat(whole.length - 1), fc.nat(tail).map((back) => whole.length - 1 - back)].map(fc.noBias),
  )
  fc.assert(
    fc.property(offset, fc.nat(255), (at, byte) => {
      const bytes = Buffer.from(whole.with(at, byte))
      write(save.folder, {'a.sav': bytes})
      const {yaml, messages} = showSave(save.file)
      if (messages.length > 0) return messages[0].offset !== undefined
      write(save.folder, {'all.yaml': yaml})
      expect(editSave(save.file, [{file: path.join(save.folder, 'all.yaml')}])).toEqual({messages: [], changed: []})
    }),
    {numRuns: 200},
  )
})
