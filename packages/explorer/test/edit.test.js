import {chmodSync, renameSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {contentsOf, filesIn} from '../../../test/folders.js'
import {exploring, forThings, patchOfLi01, patiently} from './exploring.js'

const things = 'src/mod.things.yaml'
const editing = (files) => exploring({...forThings, ...files}, '--edit')
const buoy = (lines) => `- add:\n    Object:\n      nickname: buoy\n      archetype: rock\n      ${lines}\n`
const field = (keys) => `- Field: {nickname: belt, like: Zone_Li01_rocks, system: Li01, ${keys}}\n`
const lane = '- Lane: {nickname: way, from: hulk, to: [0, 0, 50000], owner: li_p_grp, encounters: [area_scout]}\n'

describe('only the value changes', () => {
  // prettier-ignore
  test.each([
    ['a list', patchOfLi01, buoy('pos: [ 1.0,2.50 , 3 ]  # 7, 8'), 'object buoy', 'pos', [10, 2.5, -3], '1.0,2.50 , 3 ', '10,2.50 , -3 '],
    ['too few values', patchOfLi01, buoy('pos: [1, 2] # x'), 'object buoy', 'pos', [1, 2, 4], '2]', '2, 4]'],
    ['a new key', patchOfLi01, buoy('pos: [1, 2, 3] # x\n      visit: 0'), 'object buoy', 'rotate', [0, 9, 0], '# x', '# x\n      rotate: [0, 9, 0]'],
    ['a copy', patchOfLi01, '- copy: {Object: {nickname: hulk}}\n  set: {nickname: "buoy"}', 'object buoy', 'pos', [1, 2, 3], '"}', '", pos: [1, 2, 3]}'],
    ['a second key of a patch', patchOfLi01, '- edit: {Object: {nickname: hulk}}\n  set: {pos: [1, 2, 3]}', 'object hulk', 'rotate', [0, 9, 0], '3]', '3], rotate: [0, 9, 0]'],
    ['a patch that is indented', patchOfLi01, '  - remove: {Object: {nickname: ring3}} # x', 'zone beam', 'size', [200, 5000], '# x', '# x\n\n  - edit: {Zone: {nickname: beam}}\n    set: {size: [200, 5000]}\n'],
    ['an INI file', 'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini', '[Object]\r\nnickname = buoy\r\n\tPos=1,2 ,3 ; 4\r\n', 'object buoy', 'pos', [1, 2, 5], ',3', ',5'],
    ['a new line of one', 'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini', '[Object]\r\nnickname = buoy ; x\r\n', 'object buoy', 'pos', [1, 2, 5], '; x', '; x\r\npos = 1, 2, 5'],
    ['a declaration', things, field('pos: [1.5, 0, 0], size: 900'), 'zone belt', 'size', [1200], '900', '1200'],
    ['a size that was inherited', things, field('pos: [1, 0, 0]'), 'zone belt', 'size', [1200], '0]', '0], size: [1200]'],
    ['a way from a thing', things, field('pos: {from: hulk, by: [270, 0, 39]}'), 'zone belt', 'pos', [-32_000, 0, -33_000], '270', '1270'],
    ['the place of a thing', things, field('pos: hulk'), 'zone belt', 'pos', [-33_000, 0, -33_000], 'hulk', '{from: hulk, by: [270, 0, 39]}'],
    ['a way with no `by`', things, field('pos: {from: hulk}'), 'zone belt', 'pos', [-33_000, 0, -33_000], 'hulk', 'hulk, by: [270, 0, 39]'],
    ['what `when` makes', things, `- when: 1 == 1\n  make:\n    ${field('pos: [7, 0, 0]')}`, 'zone belt', 'pos', [8, 0, 0], '[7', '[8'],
    ['the start of a lane', things, lane, 'object way_1', 'pos', [-33_000, 0, -30_000], 'hulk', '{from: hulk, by: [270, 0, 3039]}'],
    ['the end of a jump', things, '- Jump:\n    kind: hole\n    ends:\n      - {system: Li02, nickname: out, pos: [5, 0, 0]}\n      - {system: Li01, nickname: in, pos: [6, 0, 0]}', 'object in', 'pos', [7, 0, 0], '[6', '[7'],
    ['a point of a patrol', things, '- Patrol: {nickname: beat, factions: li_p_grp, points: [hulk, [9000, 0, 0]]}', 'point Patrol beat 2', 'pos', [8000, 0, 0], '9000', '8000'],
  ])('%s', async (_, file, before, id, aspect, values, old, now) => {
    const {set, text, gripOf} = await editing({[file]: before})
    expect(await set('Li01', id, aspect, values)).toBeUndefined()
    expect(text(file)).toBe(before.replace(old, now))
    expect((await gripOf('Li01', id)).values[aspect]).toEqual(values)
  })

  test('in any layout, encoding and line end, and undo gives the bytes back', async () => {
    const {set, send, write, bytes, gripOf} = await editing({})
    const encodings = [
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\ufeff${text}`),
      (text) => Buffer.from(text, 'latin1'),
      (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    ]
    const layouts = [
      (pos) => field(`name: Gürtel 12, pos: [${pos.join(' ,  ')}]`),
      (pos) =>
        `- Field:\n   pos: [ # 1, ü ]\n     ${pos.join(', # 2\n     ')},\n    ]\n   nickname: belt\n   like: Zone_Li01_rocks\n   system: Li01`,
      (pos) =>
        `---\n-   Field:\n      nickname: belt\n      like: Zone_Li01_rocks\n      system: Li01\n      pos:\n${pos.map((each) => `      - '${each}'  # é\n`).join('')}`,
    ]
    const point = fc.array(fc.integer({min: -99_999, max: 99_999}), {minLength: 3, maxLength: 3})
    const oneOf = (items) => fc.constantFrom(...items)
    let round = 0
    const property = fc.asyncProperty(
      oneOf(encodings),
      oneOf(layouts),
      oneOf(['\n', '\r\n']),
      point,
      point,
      async (encode, layout, end, from, to) => {
        const saved = (pos) => encode(`# Für 3, 4\n${layout(pos)}`.replaceAll('\n', end))
        const start = from.with(0, 100_000 + round++)
        write({[things]: saved(start)})
        await patiently(async () => (await gripOf('Li01', 'zone belt'))?.values.pos).toEqual(start)
        expect(await set('Li01', 'zone belt', 'pos', to)).toBeUndefined()
        expect(bytes(things)).toEqual(saved(to))
        await send({verb: 'undo'})
        expect(bytes(things)).toEqual(saved(start))
      },
    )
    await fc.assert(property, {numRuns: 20, endOnFailure: true})
  })
})

describe('what is not written', () => {
  const table = (line) => `- each: rows.csv\n  make:\n    ${line}`
  // prettier-ignore
  test.each([
    ['an expression', {[things]: field('pos: [$(2 * 4), 0, 0]')}, 'zone belt', /comes from `\$\(2 \* 4\)`, at src\/mod.things.yaml:1/],
    ['an expression in a patch', {[patchOfLi01]: buoy('pos: [$(2 * 4), 0, 0]')}, 'object buoy', /comes from `\$\(2 \* 4\)`, at .*patch.yaml:5/],
    ['a row', {[things]: table(field('pos: [$(x), 0, 0]')), 'src/rows.csv': 'x\n5'}, 'zone belt', /the table `rows.csv`/],
    ['a cell', {[patchOfLi01]: table('- add: {Object: {nickname: buoy, archetype: rock, pos: $(x)}}'), 'src/DATA/UNIVERSE/SYSTEMS/LI01/rows.csv': 'x\n"1, 2, 3"'}, 'object buoy', /table.*rows.csv/],
    ['values with no brackets', {[patchOfLi01]: buoy('pos: 1, 2, 3')}, 'object buoy', /is no list/],
    ['an anchor', {[things]: field('pos: &here [1, 0, 0]') + field('pos: *here').replace('belt', 'other')}, 'zone belt', /anchor/],
    ['an edit of several', {[patchOfLi01]: '- edit: {Object: {nickname: ring*}}\n  count: all\n  set: {pos: [1, 2, 3]}'}, 'object ring1', /several sections/],
    ['the middle of a lane', {[things]: lane}, 'object way_2', /follows from the Lane at src\/mod.things.yaml:1/],
    ['a ring of the shorthand', {[patchOfLi01]: '- add: {TradeLane: {nickname: way, from: [0, 0, 0], to: [30000, 0, 0], reputation: li_p_grp}}'}, 'object way_2', /worked out from .*patch.yaml:1/],
    ['a patch that is broken', {[patchOfLi01]: '- edit: ['}, 'object hulk', /cannot be read|no list/],
  ])('%s', async (_, files, id, why) => {
    const {root, set} = await editing(files)
    const before = contentsOf(path.join(root, 'src'))
    expect(await set('Li01', id, 'pos', [4, 5, 6])).toMatch(why)
    expect(contentsOf(path.join(root, 'src'))).toEqual(before)
  })

  test('a file that has changed meanwhile, by an edit or by undo', async () => {
    const {editOf, send, set, write, text, gripOf} = await editing({[patchOfLi01]: buoy('pos: [1, 2, 3]')})
    const stale = await editOf('Li01', 'object buoy', 'pos', [4, 5, 6])
    write({[patchOfLi01]: buoy('pos: [1, 2, 9]')})
    await patiently(async () => (await gripOf('Li01', 'object buoy')).values.pos).toEqual([1, 2, 9])
    expect(await send(stale)).toMatch(/^409 .*changed on the disk/)
    expect(await set('Li01', 'object buoy', 'pos', [4, 5, 6])).toBeUndefined()
    write({[patchOfLi01]: buoy('pos: [4, 5, 6] # mine')})
    expect(await send({verb: 'undo'})).toMatch(/^409 .*changed on the disk/)
    expect(text(patchOfLi01)).toBe(buoy('pos: [4, 5, 6] # mine'))
  })

  test('anything without the secret, from another origin, or of the wrong shape', async () => {
    const {root, editOf, send} = await editing({})
    const edit = await editOf('Li01', 'object hulk', 'pos', [4, 5, 6])
    const before = filesIn(path.join(root, 'src'))
    const refusals = [
      await send(edit, {authorization: ''}),
      await send(edit, {authorization: `Bearer ${'a'.repeat(32)}`}),
      await send(edit, {origin: 'http://example.test'}),
      await send(edit, {origin: 'null'}),
      await send('{'),
      await send({...edit, more: 'x'.repeat(70_000)}),
      ...(await Promise.all(
        [
          {values: ['1]}', 2, 3]},
          {values: [1, 2]},
          {values: [1e10, 0, 0]},
          {aspect: 'constructor'},
          {id: '../x'},
          {verb: 'add', kind: 'toString'},
        ].map((more) => send({...edit, ...more})),
      )),
    ]
    expect(refusals.map((each) => parseInt(each))).toEqual([403, 403, 403, 403, 400, 413, 409, 409, 409, 409, 409, 409])
    expect(filesIn(path.join(root, 'src'))).toEqual(before)
  })

  test('anything without --edit', async () => {
    const {send, printed, url} = await exploring()
    expect([await send({verb: 'undo'}), printed]).toEqual(['405 The explorer only reads.', url])
  })

  test.skipIf(process.platform === 'win32')('a file that a link leads to, outside the sources', async () => {
    const {root, set, text, gripOf} = await editing({'outside.yaml': buoy('pos: [1, 2, 3]'), [patchOfLi01]: ''})
    symlinkSync(path.join(root, 'outside.yaml'), path.join(root, 'link'))
    renameSync(path.join(root, 'link'), path.join(root, patchOfLi01))
    await patiently(() => gripOf('Li01', 'object buoy')).toBeDefined()
    expect(await set('Li01', 'object buoy', 'pos', [4, 5, 6])).toMatch(/outside the mod's sources/)
    expect(text('outside.yaml')).toBe(buoy('pos: [1, 2, 3]'))
  })

  test.skipIf(process.getuid?.() === 0)('a file that is read-only', async () => {
    const {root, set} = await editing({[patchOfLi01]: buoy('pos: [1, 2, 3]')})
    chmodSync(path.join(root, patchOfLi01), 0o444)
    expect(await set('Li01', 'object buoy', 'pos', [4, 5, 6])).toMatch(/^409 /)
  })

  test("the source of a required mod: the change goes into the author's patch", async () => {
    const {set, text} = await editing({
      'mod.yaml': 'name: top\ngame: freelancer\nbase: ./base\nrequires:\n  other: ./other',
      'other/mod.yaml': 'name: other\ngame: freelancer\nversion: 1.0.0',
      [`other/${things}`]: field('pos: [1, 2, 3]'),
    })
    await set('Li01', 'zone belt', 'pos', [4, 5, 6])
    expect([text(`other/${things}`), text(patchOfLi01)]).toEqual([
      field('pos: [1, 2, 3]'),
      '- edit: {Zone: {nickname: belt}}\n  set: {pos: [4, 5, 6]}\n',
    ])
  })
})

test('whatever is typed as a name stays that text, and a nickname is one word', async () => {
  const {send, ask} = await editing({})
  const add = (nickname, name) =>
    send({
      verb: 'add',
      system: 'Li01',
      kind: 'Field',
      fields: {nickname, name, like: 'Zone_Li01_rocks', points: '1, 0, 2'},
    })
  const names = ["Joe's: #1, {x}", '$(1 + 1)', '!card x.md', '*a', 'a\n- Base: {}', 'Ёж "€"', 'null', '- [']
  for (const [index, name] of names.entries()) {
    expect(await add(`belt${index}`, name)).toBeUndefined()
    expect((await ask(`entity?kind=zone&nickname=belt${index}`)).name).toBe(name)
  }
  expect([await add('a: b', 'x'), await add('belt1', 'x')]).toEqual([
    expect.stringContaining('only the letters'),
    expect.stringContaining('Something else'),
  ])
})
