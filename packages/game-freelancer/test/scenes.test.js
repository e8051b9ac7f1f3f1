import {unified} from 'unified'
import {expect, test} from 'vitest'
import {parseWith, readScene} from '../../../test/formats.js'
import {modWith} from '../../../test/mods.js'
import {thnParse, thnYamlStringify} from '../../plugin-thn/dist/index.js'

const scene = 'DATA/SCRIPTS/INTRO/intro.thn'
const lua = (entities, events = '') =>
  `duration = 9\nentities = {{entity_name = "s", type = SCENE}, ${entities}}\nevents = {${events}}\n`

async function built(yaml) {
  const mod = modWith({[`src/${scene}.yaml`]: `duration: 9\n${yaml}`})
  expect((await mod.build()).messages).toEqual([])
  return readScene(mod.read(`dist/${scene}`))
}

const told = async (text) =>
  (await modWith({[`src/${scene}`]: text}).check()).messages.map(
    ({ruleId, reason, note}) => `${ruleId} ${reason} ${note}`,
  )

test.each([
  ['COMPOUND', 2, 'LIT_AMBIENT'],
  ['COMPOUND', 4, 'LIT_DYNAMIC'],
  ['COMPOUND', 52, 'LIT_DYNAMIC + HIDDEN + FOG_PROPS_REMOVED'],
  ['SOUND', 2, 'SPATIAL'],
])('the flags of a %s that are %i show as %s, and the tree keeps its number', (type, flags, names) => {
  const {tree} = parseWith(thnParse, lua(`{entity_name = "a", type = ${type}, flags = ${flags}}`))
  const before = JSON.stringify(tree)
  expect(unified().use(thnYamlStringify).stringify(tree)).toContain(`flags: ${names}\n`)
  expect(JSON.stringify(tree)).toBe(before)
})

test('camera keys go where the engine reads them, and a property that is false is left out', async () => {
  const {entities, events} = await built(`entities:
  eye: {type: CAMERA, far: 500, cameraprops: {near: 2}}
  mark: {type: MARKER, nofog: false, running_lights: true, userprops: {main_object: N}}
events:
  - {START_CAMERA_PROP_ANIM: eye, farplane: 900, hvaspect: 1.85}`)
  expect(entities[2].cameraprops).toEqual({fovh: 30, hvaspect: 1.333333, nearplane: 2, farplane: 500})
  expect(entities[3].userprops).toEqual({running_lights: 'true'})
  expect(events[0][3].cameraprops).toEqual({far: 900, aspect: 1.85})
})

test.each([
  ['a ring', '[100, 0, 0], [0, 0, 100], [-100, 0, 0], [0, 0, -100]', 'OPEN'],
  ['an eight', '[9, 0, 9], [18, 0, 0], [9, 0, -9], [-9, 0, 9], [-18, 0, 0], [-9, 0, -9]', 'CLOSED'],
])('no leg of %s turns the long way', async (_, points, form) => {
  const {entities} = await built(`entities:\n  lap: {type: MOTION_PATH, closed: true, points: [${points}]}`)
  const data = entities[1].pathprops.path_data
  const groups = [...data.matchAll(/\{(.*?)\}/g)].map(([, list]) => list.split(',').map(Number))
  const stops = form === 'CLOSED' ? [...groups, ...groups.slice(0, 2)] : groups
  const turns = stops.filter(({length}) => length === 4)
  expect([data.split(',')[0], stops.at(-2)]).toEqual([form, stops[0]])
  for (const [index, turn] of turns.slice(1).entries())
    expect(turn.reduce((sum, part, at) => sum + part * turns[index][at], 0)).toBeGreaterThan(0)
})

test.each([
  ['{entity_name = "a", type = CAMERA, fovh = 30}', '', 'It belongs in `cameraprops`'],
  ['{entity_name = "a", type = MARKER, lightprops = {}}', '', 'This MARKER has no key `lightprops`'],
  ['{entity_name = "a", type = MARKER, userprops = {NoFog = "N"}}', '', 'is on by being there'],
  ['{entity_name = "a", type = MARKER}', '{0, ATTACH_ENTITY, {"a", "a"}, {Duration = 1}}', 'Did you mean `duration`'],
  [
    '{entity_name = "a", type = CAMERA}',
    '{0, START_CAMERA_PROP_ANIM, {"a"}, {cameraprops = {farplane = 1}}}',
    'Here it is `far`',
  ],
])('a key that the engine ignores is a message: %#', async (entity, event, words) => {
  expect(await told(lua(entity, event))).toEqual([expect.stringMatching(new RegExp(`^scene-key .*${words}`))])
})

test.each([
  ['\xa0a = 1', 'no-break space'],
  ['\x1a', 'Ctrl-Z'],
  ['\fa = 1', 'U\\+000C'],
  ['a = {b = 1; c = 2}', 'may only separate'],
  ['a = {1; 2}', 'may only separate'],
  ['a = 1;;', 'an assignment'],
  ['a = %b', 'upvalue'],
  ['a = {b: c}', 'not `:`'],
  ['a = "\\300"', 'above'],
  ['return 1 a = 2', 'an assignment'],
])('Lua 3.2 rejects %j', async (tail, words) => {
  expect(await told(lua('') + tail)).toEqual([expect.stringMatching(new RegExp(`^scene-syntax .*${words}`))])
})

test('the constants of the engine are known', async () => {
  const flags = 'PATH_POSITION + USE_SCRIPT_DURATION + LOOKAT_ENTITY'
  expect(await told(lua('', `{0, ATTACH_ENTITY, {"s", "s"}, {flags = ${flags}, duration = PI}}`))).toEqual([])
})

test('line ends that would make a comment swallow the scene are put right', async () => {
  const mod = modWith({[`src/${scene}`]: `-- Old Mac\n${lua('')}`.replaceAll('\n', '\r')})
  await mod.build()
  expect(mod.text(`dist/${scene}`)).toBe(`-- Old Mac\n${lua('')}`.replaceAll('\n', '\r\n'))
})
