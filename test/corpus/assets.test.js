import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {validateBytes} from 'gltf-validator'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {convert} from '../../packages/game-freelancer/dist/internal.js'
import {utfParse, utfStringify} from '../../packages/plugin-utf/dist/index.js'
import {floatsOf, utfEntries} from '../binaries.js'
import {folderWith} from '../folders.js'
import {readIni} from '../formats.js'
import {brief, openMod} from '../mods.js'
import {pngFile} from '../pictures.js'
import {cook} from '../recipes.js'
import {bmod, corpus, retail} from './corpus.js'

const filesOf = (game, endings) =>
  readdirSync(game, {recursive: true}).flatMap((name) => (endings.test(name) ? path.join(game, name) : []))
const original = (name) => readFileSync(path.join(retail, name))
const leavesOf = (bytes) => new Map(utfEntries(bytes).filter(([, leaf]) => leaf))
const leafNamed = (leaves, pattern) => [...leaves].find(([name]) => pattern.test(name))[1]
const elite = 'DATA/SHIPS/LIBERTY/LI_ELITE/li_elite.cmp'

async function built(files) {
  const mod = openMod(
    folderWith({'mod.yaml': `name: ember\ngame: freelancer\nbase: ${JSON.stringify(retail)}\n`, ...files}),
  )
  return Object.assign(mod, {result: await mod.build()})
}

async function cooked(name) {
  const mod = openMod(cook(name).root)
  const result = await mod.build()
  expect(brief(result)).toEqual([])
  return Object.assign(mod, {result})
}

describe.runIf(corpus)('real models and sounds', {timeout: 300_000}, () => {
  test('each UTF file is written again with the same tree and leaves', () => {
    const processor = unified().use(utfParse).use(utfStringify).freeze()
    const files = [retail, bmod].flatMap((game) => filesOf(game, /\.(3db|cmp|dfm|sph|ale|mat|txm|anm|utf|vms)$/i))
    let count = 0
    for (const file of files) {
      const value = readFileSync(file)
      if (value.length === 0) continue
      const [before, after] = [
        value,
        processor.stringify(processor.parse(new VFile({value, data: {isCompact: true}}))),
      ].map(utfEntries)
      const isSame = ([name, leaf], at) => name === after[at][0] && (leaf ? leaf.equals(after[at][1]) : !after[at][1])
      expect([file, before.length === after.length && before.every(isSame)]).toEqual([file, true])
      count++
    }
    expect(count).toBeGreaterThan(5000)
  })

  test("a mirrored gun is where the game's own twin is, and all other leaves stay", async () => {
    const mod = await built({[`src/${elite}.patch.yaml`]: 'hardpoints: {HpTwin: {mirror: HpWeapon03}}'})
    expect(brief(mod.result)).toEqual([])
    const [old, now] = [original(elite), mod.read(`dist/${elite}`)].map(leavesOf)
    expect(new Map([...now].filter(([name]) => !name.includes('HpTwin')))).toEqual(old)
    for (const [name, bytes] of [...now].filter(([each]) => each.includes('HpTwin')))
      expect(floatsOf(bytes)).toEqual(
        floatsOf(old.get(name.replace('HpTwin', 'HpWeapon04'))).map((value) => expect.closeTo(value, 1)),
      )
    expect(now.size).toBe(old.size + 5)
  })

  test("an icon has the structure and the quad of the game's", async () => {
    const mod = await cooked('icon')
    const ours = leavesOf(mod.read(`dist/${mod.result.written.find((name) => name.endsWith('.3db'))}`))
    const theirs = leavesOf(readFileSync(filesOf(retail, /commod_metals\.3db$/i)[0]))
    const structureOf = (leaves) => [...leaves.keys()].map((name) => name.replace(/\/.*\//, '/*/'))
    expect(structureOf(ours)).toEqual(structureOf(theirs))
    const both = (pattern, start, end) =>
      [ours, theirs].map((leaves) => leafNamed(leaves, pattern).subarray(start, end))
    for (const [mine, real] of [
      both(/VMeshData/, 0, 16),
      both(/VMeshData/, 20, 40),
      both(/VMeshRef/, 8, 20),
      both(/VWireData/, 8),
      both(/Type/),
      both(/Dt_flags/),
    ])
      expect(mine).toEqual(real)
    for (const [mine, real] of [both(/VMeshData/, 40), both(/VMeshRef/, 20, 44)])
      expect(floatsOf(mine)).toEqual(floatsOf(real))
  })

  test('a repainted ship shares no changed name with its original, and lacks no material', async () => {
    const mod = await cooked('paint')
    const [old, now] = [original(elite), mod.read('dist/DATA/SHIPS/LIBERTY/LI_ELITE/ember_elite.cmp')].map(leavesOf)
    const known = new Map(
      [...old, ...leavesOf(original('DATA/SHIPS/LIBERTY/li_playerships.mat'))].map(([name, leaf]) => [
        name.toLowerCase(),
        leaf,
      ]),
    )
    const clashes = [...now]
      .filter(([name, leaf]) => known.get(name.toLowerCase())?.equals(leaf) === false)
      .map(([name]) => name)
    expect(clashes.filter((name) => !/File name$|Material count$/.test(name))).toEqual([])
    expect(mod.result.written).not.toContain('DATA/SHIPS/LIBERTY/li_playerships.mat')
    const ship = readIni(mod.read('dist/DATA/SHIPS/shiparch.ini')).findLast(([name]) => name === 'Ship')
    expect(ship.filter((line) => line.includes('HpWeapon07')).map((line) => line[1])).toEqual(
      [4, 3, 2, 1].map((each) => `hp_gun_special_${each}`),
    )
  })

  test.each([
    ['HpWeapon06: {pos: [0, 1, 0]}', '', 1],
    ['HpWeapon06: {pos: [0, 1, 0], like: HpHeadlight}', '', 1],
    ['HpWeapon06: {pos: [0, 1, 0], type: hp_gun_special_2}', '', 0],
    ['HpWeapon06: {pos: [0, 1, 0]}', 'set: {hp_type: [hp_gun_special_1, HpWeapon06]}', 0],
    ['HpWeapon01: {pos: [0, 1, 0]}, HpLamp: {pos: [0, 2, 0]}', '', 0],
  ])('a mount that takes nothing is a warning: %s %s', async (hardpoints, more, count) => {
    const {result} = await built({
      'src/a.things.yaml': `- Ship: {nickname: mine, like: li_elite, name: Mine, hardpoints: {${hardpoints}}, ${more}}`,
    })
    expect(result.messages.filter(({reason}) => reason.includes('can mount nothing'))).toHaveLength(count)
    expect(result.written).toContain('DATA/SHIPS/LIBERTY/LI_ELITE/mine.cmp')
  })

  test("a spoken line has the header of the game's, in a bank whose leaves ascend", async () => {
    const mod = await cooked('voice')
    const [old, now] = [original('DATA/AUDIO/atc_leg_f01.utf'), mod.read('dist/DATA/AUDIO/atc_leg_f01.utf')].map(
      leavesOf,
    )
    const [[, ours], ...more] = [...now].filter(([name]) => !old.has(name))
    const theirs = [...old.values()].find(({length}) => length > 0)
    const layoutOf = (wav) =>
      Buffer.concat(
        [
          [8, 24],
          [32, 58],
          [62, 70],
          [74, 78],
        ].map((range) => wav.subarray(...range)),
      )
    expect([layoutOf(ours), more]).toEqual([layoutOf(theirs), []])
    expect(ours.readUInt32LE(58) / ours.readUInt32LE(24)).toBeCloseTo(0.25, 3)
    expect([...now.keys()]).toEqual([...now.keys()].sort())
  })

  test('a `msg` with no audio is a warning, and one of the game is replaced under its own hash', async () => {
    const mod = await built({
      'src/DATA/AUDIO/voices_space_male.ini.patch.yaml':
        '- in: {Voice: {nickname: atc_leg_m01}}\n  add: {Sound: {msg: em_mute, duration: 1, attenuation: -8}}',
      'src/DATA/AUDIO/atc_leg_m01.utf.patch.yaml': 'sounds: {gcs_combat_scream_01-: ./a.wav}',
      'src/DATA/AUDIO/a.wav': [...leavesOf(original('DATA/AUDIO/atc_leg_f01.utf')).values()].find(
        ({length}) => length > 0,
      ),
    })
    expect(brief(mod.result)).toEqual(['missing-audio voices_space_male.ini.patch.yaml:2:22'])
    expect([...leavesOf(mod.read('dist/DATA/AUDIO/atc_leg_m01.utf')).keys()]).toEqual([
      ...leavesOf(original('DATA/AUDIO/atc_leg_m01.utf')).keys(),
    ])
  })

  test.each([
    ['paint: ./a.png', 'It is not clear which texture'],
    ['paint: {elite_265.tga: ./a.png}', 'shows no texture'],
    ['hardpoints: {HpWeapon09: {like: HpWepon01}}', 'has no hardpoint'],
    ['hardpoints: {HpWeapon09: {pos: [0, 0, 0], type: gun}}', 'a type of mount'],
    ['icon: ./b.png', 'There is no file'],
  ])('a Ship with `%s` gets one message, on that line', async (line, reason) => {
    const mod = await built({
      'src/a.png': pngFile(4),
      'src/a.things.yaml': `- Ship:\n    nickname: own\n    like: li_elite\n    name: Own\n    sold_at: Li01_02_Base\n    ${line}\n`,
    })
    expect(mod.result.messages).toMatchObject([{line: 6, reason: expect.stringContaining(reason)}])
  })

  test('the Khronos validator passes the .glb of each whole model', async () => {
    const output = path.join(folderWith(), 'model.glb')
    const isWhole = (leaves) =>
      [...leaves].some(([name, leaf]) => name.endsWith('VMeshData') && leaf.length > 1024) ||
      [...leaves.keys()].some((name) => /nn_icons.*VMeshData/.test(name))
    let count = 0
    for (const file of [retail, bmod].flatMap((game) => filesOf(game, /\.(3db|cmp)$/i))) {
      const bytes = readFileSync(file)
      if (bytes.length === 0 || !(isWhole(leavesOf(bytes)) || (/NAVMAP/i.test(file) && bytes.includes('VMeshData'))))
        continue
      await convert(file, output, {})
      const {issues, info} = await validateBytes(new Uint8Array(readFileSync(output)))
      expect([file, issues.messages.filter(({severity}) => severity === 0)]).toEqual([file, []])
      if (info.totalTriangleCount > 0) count++
    }
    expect(count).toBeGreaterThan(300)
  })
})
