import {unified} from 'unified'
import {expect, test} from 'vitest'
import {readScene} from '../../../test/formats.js'
import {thnStringify, thnYamlParse} from '../dist/index.js'

const compile = (yaml) => unified().use(thnYamlParse).use(thnStringify).processSync(yaml)

function sceneOf(entities, ...events) {
  const file = compile(`duration: 20\nentities: {${entities}}\nevents: [${events}]`)
  expect(file.messages).toEqual([])
  const scene = readScene(file.value)
  return {...scene, named: (name) => scene.entities.find(({entity_name}) => entity_name === name)}
}

test('the long form adds nothing', () => {
  const yaml = `
entities:
  - {entity_name: 12, type: CAMERA, flags: A + B, template_name: !global terrain_tiny, userprops: {nofog: Y}}
events:
  - [0, SET_CAMERA, [a, 7], {up: 1, animation: Y, empty: []}]`
  expect(readScene(compile(yaml).value)).toEqual({
    entities: [
      {entity_name: '12', type: '$CAMERA', flags: '$A+$B', template_name: '$terrain_tiny', userprops: {nofog: 'Y'}},
    ],
    events: [[0, '$SET_CAMERA', ['a', '7'], {up: 1, animation: 'Y', empty: []}]],
  })
})

test('the short form supplies the scene, the monitor and the defaults', () => {
  const {entities, events, named} = sceneOf('eye: {type: CAMERA, fovh: 25}', '{at: 1, SET_CAMERA: eye}')
  expect(entities.map(({type}) => type)).toEqual(['$SCENE', '$MONITOR', '$CAMERA'])
  expect(named('eye').cameraprops).toEqual({fovh: 25, hvaspect: 1.333333, nearplane: 1, farplane: 100000})
  expect(events).toEqual([[1, '$SET_CAMERA', ['monitor', 'eye']]])
})

test('a camera faces its target with -z, and a light with +z', () => {
  const {named} = sceneOf(
    'hero: {type: MARKER, pos: [10, 0, 0]}, eye: {type: CAMERA, look_at: hero}, sun: {type: LIGHT, look_at: [10, 0, 0]}',
  )
  expect(named('eye').spatialprops.orient).toEqual([
    [0, 0, 1],
    [0, 1, 0],
    [-1, 0, 0],
  ])
  expect(named('sun').spatialprops.orient[2]).toEqual([1, 0, 0])
})

test('a turn is the same as a matrix and as a quaternion', () => {
  const {named, events} = sceneOf(
    'hero: {type: MARKER, rotate: [0, 90, 0]}',
    '{at: 5, START_SPATIAL_PROP_ANIM: hero, rotate: [0, 90, 0], ease: in}',
  )
  expect(named('hero').spatialprops.orient).toEqual([
    [0, 0, -1],
    [0, 1, 0],
    [1, 0, 0],
  ])
  expect(events[0][3]).toMatchObject({
    duration: 15,
    spatialprops: {q_orient: [0.707107, 0, 0.707107, 0]},
    param_curve: {
      CLSID: 'FreeFormPCurve',
      points: [
        [0, 0, 0, 0],
        [1, 1, 2, 0],
      ],
    },
  })
})

test('a path faces along itself, with w first', () => {
  const {named} = sceneOf(
    'ahead: {type: MOTION_PATH, points: [[0, 0, 0], [0, 0, -5]]}, left: {type: MOTION_PATH, points: [[0, 0, 0], [-5, 0, 0]]}',
  )
  expect(named('ahead').pathprops.path_data).toBe(
    'OPEN,{0.000000,0.000000,0.000000}, {1.000000,0.000000,0.000000,0.000000}, {0.000000,0.000000,-5.000000}, {1.000000,0.000000,0.000000,0.000000}, ',
  )
  expect(named('left').pathprops.path_data).toContain('{0.707107,0.000000,0.707107,0.000000}')
})

test('colours take the scale of their key, and a marker can be a placeholder', () => {
  const {named} = sceneOf(
    "s: {type: SCENE, ambient: '#804000'}, l: {type: LIGHT, diffuse: '#f00', on: false}, m: {type: MARKER, placeholder: true}",
  )
  expect([named('s').ambient, named('l').lightprops.diffuse, named('l').lightprops.on, named('m').flags]).toEqual([
    [128, 64, 0],
    [1, 0, 0],
    '$N',
    '$REFERENCE',
  ])
})

test('a quote in a name stays text', () => {
  expect(sceneOf(`'a", x = "b': {type: MARKER}`).entities[1].entity_name).toBe('a", x = "b')
})

test.each([
  ['entities: {a: {type: CAMRA}}', 'Did you mean `CAMERA`?'],
  ['entities: {a: {type: CAMERA, fov: 3}}', 'Did you mean `fovh`?'],
  ['entities: {hero: {type: MARKER}, a: {type: CAMERA, look_at: herro}}', 'Did you mean `hero`?'],
  ['events: [{at: 0, SET_CAMRA: a}]', 'Did you mean `SET_CAMERA`?'],
  ['entities:\n  a:\n    type: LIGHT\n    diffuse: #fff', expect.stringContaining('colour between quotes')],
])('%j is an error with a way out', (yaml, fix) => {
  expect(compile(yaml).messages.map(({note}) => note)).toEqual([fix])
})
