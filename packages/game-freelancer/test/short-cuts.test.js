import {config, sketched} from '../../../test/mods.js'
import fc from 'fast-check'
import path from 'node:path'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {contentsOf, folderWith, under} from '../../../test/folders.js'
import {dllFile} from '../../../test/formats.js'
import {smallGame} from '../../../test/small-game.js'
import {Session, buildProject, checkProject} from '../../core/dist/internal.js'
import {thnParse, thnStringify} from '../../plugin-thn/dist/index.js'
import {freelancer} from '../dist/index.js'

/** The messages of a mod that is a whole game, and its output once they are excused. */
async function outcome(files, takesLongWay) {
  const root = folderWith({
    'mod.yaml': 'name: a\ngame: freelancer\nini: bini\n',
    ...under('src', {...smallGame, ...files}),
  })
  const session = () => new Session({root, games: {freelancer}, jobs: 1, cache: false, takesLongWay})
  const {messages} = await checkProject(session(), {})
  const {status} = await buildProject(session(), {baseline: 'update'})
  return {
    messages: messages.map((each) => [
      each.ruleId,
      each.file,
      each.line ?? each.offset,
      each.column,
      each.reason,
      each.note,
    ]),
    output: status === 0 ? contentsOf(path.join(root, 'dist')) : undefined,
  }
}

/** Holds each result equal to that of trees and no short cut, and gives the rules that were raised. */
async function rulesRaisedAlike(mods, numRuns) {
  const seen = new Set()
  const property = fc.asyncProperty(mods, async (files) => {
    const quick = await outcome(files, false)
    expect(quick).toEqual(await outcome(files, true))
    for (const [rule] of quick.messages) seen.add(rule)
    if (quick.output) seen.add('built')
  })
  await fc.assert(property, {numRuns, endOnFailure: true})
  return [...seen]
}

const oddValues = [
  '',
  '0',
  '-0',
  '007',
  '1.50',
  '1e3',
  '2f',
  '4294967295',
  '1O',
  'true',
  'nan',
  'a b',
  'x=y',
  'café',
  ']',
]
const oddLines = [
  ...[
    '',
    '; é',
    '[Zone]',
    '[zone',
    '[]',
    '[;Object]',
    '[Object] x',
    '= 1',
    'visit',
    'visit ; =',
    '@include x.ini',
    '\x1a',
  ],
  ...['shape = box', 'size = 1, 2', 'faction = li_p_grp, 1', 'next_ring = a', 'prev_ring = A', 'rep = 2, li_p_grp'],
  ...['inherit = x', 'hp_type = hp_x, HpWeapon01', 'rumor = a, b, 7, 1', 'lootable', `name = ${'x'.repeat(1030)}`],
]

const slips = [
  (line) => `${line}\n${line}`,
  () => '',
  (line) => line.toUpperCase(),
  (line) => ` \t${line.replace(' = ', '=').replaceAll(', ', ' ,\t')}  ; note`,
  (line) => `${line},`,
  (line) => line.replace(/=.*/, '='),
  (line) => line.replace(/,[^,]*$/, ''),
  (line) => line.replace(/^(\w\w)\w/, '$1'),
  (line, pick) => line.replace(/(?<=[=,] )[^,]*$/, oddValues[pick % oddValues.length]),
  (line, pick) => `${line}, ${oddValues[pick % oddValues.length]}`,
  (line, pick) => `${line}\n${oddLines[pick % oddLines.length]}`,
  (line, pick) => `${line}\n${oddLines[pick % oddLines.length]}`,
]

function withSlips(text) {
  const lines = text.split('\n')
  const slip = fc.tuple(fc.nat(lines.length - 1), fc.constantFrom(...slips), fc.nat(1000))
  return fc.tuple(fc.array(fc.noBias(slip), {maxLength: 3}), fc.constantFrom('\n', '\r\n')).map(([made, eol]) => {
    const changed = [...lines]
    for (const [at, change, pick] of made) changed[at] = change(changed[at], pick)
    return changed.join('\n').trimEnd().replaceAll('\n', eol)
  })
}

test('text files give the same messages and BINI from their tapes as from their trees', async () => {
  const texts = Object.entries(smallGame).filter(([name]) => /^DATA.*\.ini$/.test(name))
  const mods = fc.record(Object.fromEntries(texts.map(([name, text]) => [name, withSlips(text)])))
  const expected = ['built', 'unknown-key', 'value-type', 'value-count', 'missing-key', 'unknown-reference']
  expect(await rulesRaisedAlike(mods, 40)).toEqual(expect.arrayContaining(expected))
})

const vectors = [
  '{0.5, -1.25, 300}',
  '{[1] = 1, [2] = 2}',
  '{{1, 0}, {0, 1.5}}',
  '{}',
  '{1, UP_IS}',
  '{1, {x = 2}}',
  '7',
  '{x = 1, x = -70000}',
  '-2.5',
  'Y + 1',
  `{${'1, '.repeat(70)}}`,
]
// A scene with one of these is read as a tree, so they are rare.
const unusual = ['{[2] = 1, [1] = 2}', '{[1] = 1, x = 2}', 'duration', 'nil', '"café"']
const vector = fc.oneof({arbitrary: fc.constantFrom(...vectors), weight: 20}, fc.constantFrom(...unusual))
const entity = fc
  .tuple(fc.constantFrom('a', 'b'), fc.constantFrom('SCENE', 'CAMERA', 'LIGHT', 'COMPOUND', '7'), vector, vector)
  .chain(([name, type, pos, more]) =>
    fc
      .constantFrom('ambient', 'orient', 'lt_grp', 'template_name', 'userprops')
      .map((key) => `{entity_name = "${name}", type = ${type}, spatialprops = {pos = ${pos}}, ${key} = ${more}}`),
  )
const event = fc
  .tuple(fc.constantFrom('0', '2.5', '99.125'), fc.constantFrom('ATTACH_ENTITY', 'SET_CAMERA'), vector)
  .map(([time, type, offset]) => `{${time}, ${type}, {"a", "b"}, {offset = ${offset}, flags = POSITION + ORIENTATION}}`)
const compiler = unified().use(thnParse).use(thnStringify, {form: 'bytecode'})
const bytecode = fc
  .tuple(
    fc.array(entity, {maxLength: 5}),
    fc.array(event, {maxLength: 3}),
    fc.option(fc.tuple(fc.nat(), fc.nat(64)), {freq: 2}),
  )
  .map(([entities, events, damage]) => {
    const text = `duration = 10.5\nentities = {${entities}}\nevents = {${events}}`
    const bytes = Buffer.from(compiler.processSync(text).value)
    if (damage) bytes[damage[0] % bytes.length] = damage[1]
    return bytes
  })

test('compiled scenes give the same messages from their tapes as from their trees', async () => {
  const mods = fc
    .array(bytecode, {minLength: 30, maxLength: 30})
    .map((scenes) => Object.fromEntries(scenes.map((bytes, index) => [`DATA/SCRIPTS/s${index}.thn`, bytes])))
  const expected = ['scene-key', 'scene-constant', 'scene-target', 'late-event', 'damaged-file']
  expect(await rulesRaisedAlike(mods, 12)).toEqual(expect.arrayContaining(expected))
})

const pieces = [
  ...[
    '<TEXT>a</TEXT>',
    '<TEXT>a</TEXT>',
    '<PARA/>',
    '<PARA/>',
    ' ',
    '<TRA bold="true"/>',
    '<JUST loc="center"/>',
    '<PUSH/>',
  ],
  ...['<TEXT>', '</TEXT>', 'b', '<POP/>', '</RDL>', '<TRA bald="true"/>', '<JUST loc="', '"/>', '<TEXT>&</TEXT>'],
]

test('cards give the same messages when like markup is parsed once', async () => {
  const card = fc.array(fc.constantFrom(...pieces), {maxLength: 5}).map((parts) => `<RDL>${parts.join('')}</RDL>`)
  const mods = fc.array(card, {minLength: 300, maxLength: 300}).map((cards) => ({
    'EXE/resources.dll': dllFile({
      name: {1: 'a'},
      infocard: Object.fromEntries(cards.map((each, index) => [index + 1, each])),
    }),
  }))
  expect(await rulesRaisedAlike(mods, 6)).toEqual(expect.arrayContaining(['malformed-rdl', 'rdl-style']))
})

test('the old rows of a long section count as they do in a whole check, whatever a patch does among them', async () => {
  const wares = Array.from({length: 12}, (_, index) => `ware${index}`)
  const [goods, market] = ['goods', 'market'].map((name) => `DATA/EQUIPMENT/${name}.ini`)
  const base = {
    ...smallGame,
    [goods]:
      smallGame[goods] +
      wares
        .map((name) => `[Good]\nnickname = ${name}\nequipment = commodity_gold\ncategory = commodity\nprice = 1\n`)
        .join(''),
    [market]: smallGame[market] + wares.map((name) => `MarketGood = ${name}, 0, -1, 1, 1, 0, 1\n`).join(''),
  }
  const seen = new Set()
  const property = fc.asyncProperty(
    fc.subarray(wares),
    fc.subarray(wares, {minLength: 1}),
    async (unlisted, removed) => {
      const root = folderWith({
        ...sketched({'mod.yaml': config}),
        ...under('base', base),
        [`src/${goods}.patch.yaml`]: removed.map((name) => `- remove: {Good: {nickname: ${name}}}`).join('\n'),
        [`src/${market}.patch.yaml`]: [
          '- edit: BaseGood\n  append: {MarketGood: [commodity_unsold, 0, -1, 1, 1, 0, 1]}',
          ...unlisted.map((name) => `- edit: BaseGood\n  remove: {MarketGood: ${name}}`),
        ].join('\n'),
      })
      for (const takesLongWay of [false, true]) {
        const {messages} = await checkProject(
          new Session({root, games: {freelancer}, jobs: 1, cache: false, takesLongWay}),
          {},
        )
        expect(messages.map(({reason}) => /ware\d+/.exec(reason)[0])).toEqual(
          removed.filter((name) => !unlisted.includes(name)),
        )
        seen.add(messages.length > 0)
      }
    },
  )
  await fc.assert(property, {numRuns: 30})
  expect(seen.size).toBe(2)
})
