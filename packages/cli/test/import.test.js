import {createWriteStream, existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {pipeline} from 'node:stream/promises'
import Ajv from 'ajv'
import {describe, expect, test} from 'vitest'
import {ZipFile} from 'yazl'
import {contentsOf, filesIn, folderWith, under} from '../../../test/folders.js'
import {card, dllFile, readDll, readIni, readScene} from '../../../test/formats.js'
import {run} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'

const goods = 'DATA/EQUIPMENT/goods.ini'
const scene = 'DATA/SCRIPTS/INTRO/intro.thn'

function imported(root, ...args) {
  const {stdout, status} = run(root, ['import', ...args, '--format', 'json'])
  expect(status).toBe(0)
  expect(run(root, ['-C', 'new', 'build']).status).toBe(0)
  const read = (name) => readFileSync(path.join(root, 'new', name))
  return {
    read,
    messages: JSON.parse(stdout).messages,
    sources: filesIn(path.join(root, 'new/src')).filter((name) => name !== '.gitkeep'),
  }
}

test('a whole install becomes YAML, keeps its comments, and builds to the same values', () => {
  const lua = 'duration = 1 -- short\nentities = {{entity_name = "s", type = 9, flags = 70}}\nevents = {}'
  const {read, sources} = imported(folderWith(under('game', {...smallGame, [scene]: lua})), 'game', 'new')
  expect(sources).toEqual(expect.arrayContaining([`${goods}.yaml`, `${scene}.yaml`, 'EXE/texts.text.yaml']))
  expect(String(read(`src/${goods}.yaml`))).toMatch(/^# Prices\n[^]*price: 425 {2}# too cheap/)
  expect(String(read(`src/${scene}.yaml`))).toMatch(
    /# short[^]*type: SCENE\n {4}flags: LIT_AMBIENT \+ LIT_DYNAMIC \+ 64/,
  )
  expect(readScene(read(`dist/${scene}`)).duration).toBe(1)
  for (const [name, content] of Object.entries(smallGame).filter(([name]) => name !== scene)) {
    const parse = name.endsWith('.ini') ? readIni : name.endsWith('.dll') ? readDll : Buffer.from
    expect(parse(read(`dist/${name}`)), name).toEqual(parse(content))
  }
})

test('with --keep, no file changes', () => {
  const root = folderWith(under('game', smallGame))
  imported(root, 'game', 'new', '--keep')
  expect(contentsOf(path.join(root, 'new/dist'))).toEqual(contentsOf(path.join(root, 'game')))
})

test('with --base, only what differs is kept', () => {
  const texts = readDll(smallGame['EXE/texts.dll'])
  const version = {type: 'resource', resourceType: 16, id: 1, language: 1033, bytes: Buffer.from('version')}
  const mod = {
    ...smallGame,
    [goods]: smallGame[goods].replace('425', '600'),
    'EXE/texts.dll': dllFile({...texts, name: {...texts.name, 2: 'Mine'}}, version),
  }
  const {read, sources} = imported(
    folderWith({...under('game', smallGame), ...under('mod', mod)}),
    'mod',
    'new',
    '--base',
    'game',
  )
  expect(sources).toEqual([`${goods}.patch.yaml`, 'EXE/texts.text.yaml'])
  expect(String(read(`src/${goods}.patch.yaml`))).toBe(
    '- edit: {Good: {nickname: commodity_gold}}\n  set:\n    price: 600  # too cheap\n',
  )
  expect(String(read('src/EXE/texts.text.yaml'))).toBe('65538: Mine\n')
})

test.each([['game/inside'], ['full']])('it does not write into %s', (target) => {
  const root = folderWith({...under('game', smallGame), 'full/mine.txt': ''})
  const before = filesIn(root)
  expect([run(root, ['import', 'game', target]).status, filesIn(root)]).toEqual([2, before])
})

test('the schemas that it writes are valid, describe the keys, and accept real sources', () => {
  const {read} = imported(folderWith(under('game', smallGame)), 'game', 'new')
  const ajv = new Ajv({strict: false})
  for (const name of ['ini', 'patch', 'scene'])
    ajv.addSchema(JSON.parse(read(`.vscode/modwright/${name}.schema.json`)), `${name}.schema.json`)
  expect(ajv.validate('patch.schema.json', [{add: {Object: {nickname: 'a', pos: [1, 2, 3]}}, after: 'Ambient'}])).toBe(
    true,
  )
  expect(ajv.validate('ini.schema.json', {Object: {}})).toBe(false)
  expect(
    JSON.parse(read('.vscode/modwright/ini.schema.json')).definitions['keys-Object'].properties.archetype.description,
  ).toBe('[Solar]; required')
})

describe('a .flmod', () => {
  const edit = (method, body, more = '') =>
    `<data file="DATA\\Equipment\\goods.ini" method="${method}"${more}>${body.replaceAll('|', '\n')}</data>`
  const gold = '<section>[Good]|nickname = commodity_gold</section>'

  async function withScript(...edits) {
    const root = folderWith(under('game', smallGame))
    const zip = new ZipFile()
    const data = `<stringdata name="spice" data="Spice & Co"></stringdata><xmldata name="info">\n${card('Hot')}\n</xmldata>`
    zip.addBuffer(
      Buffer.from(`<script><header name="X"><author>A & B</author></header>${data}\n${edits.join('\n')}</script>`),
      'script.xml',
    )
    zip.end()
    await pipeline(zip.outputStream, createWriteStream(path.join(root, 'x.flmod')))
    return {root, ...imported(root, 'x.flmod', 'new', '--base', 'game')}
  }

  test.each([
    [edit('filereplace', '<dest>PRICE=425.0</dest><source>price = 9</source>'), ['price', '9']],
    [edit('sectionreplace', `${gold}<dest>price = 425</dest><source>price = 9</source>`), ['price', '9']],
    [edit('sectionmodify', `${gold}<source>price = 9</source>`), ['price', '9']],
    [edit('sectionappend', `${gold}<dest>price = 425</dest><source>jump_dist = 2</source>`), ['jump_dist', '2']],
  ])('%s becomes a patch', async (script, last) => {
    const {read, sources, messages} = await withScript(script)
    expect([messages, sources, readIni(read(`dist/${goods}`))[0].at(-1)]).toEqual([[], [`${goods}.patch.yaml`], last])
  })

  test('generated texts become inline ones', async () => {
    const lines =
      '[Good]|nickname = spice|category = commodity|ids_name = 0 ;GENERATESTRRES(spice)|ids_info = 0 ;GENERATEXMLRES(info)'
    const {read} = await withScript(edit('append', `<source>${lines}</source>`))
    expect(readDll(read('dist/EXE/new.dll'))).toEqual({name: {2: 'Spice & Co'}, infocard: {1: card('Hot')}})
    expect(String(read('mod.yaml'))).toContain("author: 'A & B'")
  })

  test('an edit that cannot be applied is reported with its line, and kept', async () => {
    const edits = [
      edit('filereplace', '<dest>price = 7</dest><source></source>'),
      edit('sectionreplace', '<dest>category = ship</dest><source></source>'),
      edit('append', '<source>[A]</source>', ' options="0:1"'),
      '<data file="..\\outside.ini" method="copyfile" sourcefile="EXE\\freelancer.ini"></data>',
    ]
    const {root, read, messages} = await withScript(...edits)
    expect(messages.map(({rule, file, line}) => `${rule} ${file}:${line}`)).toEqual(
      [4, 5, 6, 7].map((line) => `unapplied-edit script.xml:${line}`),
    )
    for (const each of edits) expect(String(read('unapplied-edits.xml'))).toContain(each)
    expect(existsSync(path.join(root, 'new/outside.ini'))).toBe(false)
  })
})
