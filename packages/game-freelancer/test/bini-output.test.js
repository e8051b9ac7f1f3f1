import {readFileSync} from 'node:fs'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/folders.js'
import {readIni} from '../../../test/formats.js'
import {brief, config, extended, modWith, run} from '../../../test/mods.js'
import {ini, smallGame} from '../../../test/small-game.js'
import {biniStringify} from '../../plugin-bini/dist/index.js'
import {iniParse} from '../../plugin-ini/dist/index.js'

const equip = 'DATA/EQUIPMENT/equip.ini'
const system = 'DATA/UNIVERSE/SYSTEMS/LI02/li02.ini'
const asBini = {'mod.yaml': `${config}ini: bini`}
const biniOf = (text) => Buffer.from(unified().use(iniParse).use(biniStringify).processSync(text).value)
const isBini = (bytes) => bytes.toString('latin1', 0, 4) === 'BINI'

async function output(files, name) {
  const mod = modWith(files)
  expect((await mod.build()).status).toBe(0)
  return mod.read(`dist/${name}`)
}

test('BINI gets what text would read for a missing value, but for the short forms that the game has', async () => {
  const scanner = await output({...asBini, ...extended(equip, ini('Scanner: nickname = a | lootable | mass ='))}, equip)
  expect(readIni(scanner).at(-1)).toEqual(['Scanner', ['nickname', 'a'], ['lootable', 'true'], ['mass', '0']])
  const patch = {[`src/${system}.patch.yaml`]: '- edit: Object\n  set: {rotate: [0, 90]}'}
  const turned = await output({...patch, [`base/${system}`]: biniOf(smallGame[system])}, system)
  expect([isBini(turned), readIni(turned).at(-1).at(-1)]).toEqual([true, ['rotate', '0', '90', '0']])
  const ships = 'DATA/SHIPS/shiparch.ini'
  const group = await output({...asBini, ...extended(ships, ini('CollisionGroup: obj = wing | separable'))}, ships)
  expect(readIni(group).at(-1).at(-1)).toEqual(['separable'])
})

test('a file stays text where it is not known what the game would read', async () => {
  const zone = ini('Zone: nickname = z | shape = SPHERE | size = 1 | path_label = run')
  expect(isBini(await output({...asBini, ...extended(system, zone)}, system))).toBe(false)
})

// The type of a value is the byte before its four.
const int = (value) => Buffer.from([1, ...Buffer.from(Int32Array.of(value).buffer)])
const typed = biniOf(smallGame[equip] + ini('Armor: nickname = 260800 | hit_pts = 1000000000'))

test('a patch leaves the type of each value that it does not touch', async () => {
  const bytes = await output(
    {[`base/${equip}`]: typed, [`src/${equip}.patch.yaml`]: '- {edit: Armor, set: {mass: 1}}'},
    equip,
  )
  expect([bytes.includes(int(260800)), bytes.includes(int(1e9))]).toEqual([true, true])
})

test('BINI comes back from YAML with its types', () => {
  const root = folderWith({'a.ini': typed})
  run(root, ['convert', 'a.ini', 'a.ini.yaml'])
  run(root, ['convert', 'a.ini.yaml', 'b.bini'])
  expect(readFileSync(`${root}/b.bini`)).toEqual(typed)
})

test('a line that the game would cut makes the file BINI, or is an error', async () => {
  const list = `- Notes: {list: [${'item_number, '.repeat(78)}end]}`
  expect(isBini(await output({'src/DATA/a.ini.yaml': list}, 'DATA/a.ini'))).toBe(true)
  expect(isBini(await output({'src/DATA/a.ini.yaml': list.replace('end', 'en')}, 'DATA/a.ini'))).toBe(false)
  const server = `- add: {Server: {description: [${'one, two, '.repeat(120)}end]}}`
  expect(brief(await modWith({'src/EXE/freelancer.ini.patch.yaml': server}).check())).toEqual([
    'long-line freelancer.ini.patch.yaml:1:18',
  ])
  // The game never opens this one.
  expect(brief(await modWith({'src/EXE/a.ini.yaml': list}).check())).toEqual([])
})

test.each([
  ['mass = $(x) * 2', ['error']],
  ['mass = 2 * 2', ['warning']],
  ['LODranges = 1O, none', ['warning', 'error']],
])('`%s` is %j', async (line, severities) => {
  const {messages} = await modWith(extended(equip, ini(`Scanner: nickname = a | ${line}`))).check()
  expect(messages.map(({severity}) => severity)).toEqual(severities)
})

test('systems and route tables are found beside a universe.ini that has moved', async () => {
  const moved = (name) => [`src/DATA/WORLD/${name}`, smallGame[`DATA/UNIVERSE/${name}`]]
  const mod = modWith({
    'src/EXE/freelancer.ini.patch.yaml': '- {edit: Data, set: {universe: world\\universe.ini}}',
    ...Object.fromEntries(['universe.ini', 'SYSTEMS/LI01/li01.ini'].map(moved)),
    'src/DATA/WORLD/SYSTEMS/LI02/li02.ini': smallGame[system].replace('jumphole', 'jumphol'),
    'src/DATA/WORLD/systems_shortest_path.ini': ini('SystemConnections: Path = Li01, Li03'),
  })
  expect(brief(await mod.check())).toEqual([
    'unknown-reference li02.ini:12:13',
    'unknown-reference systems_shortest_path.ini:2:14',
  ])
})
