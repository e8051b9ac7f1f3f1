import {cpSync, readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {folderWith} from '../folders.js'
import {readIni} from '../formats.js'
import {brief, openMod, run} from '../mods.js'
import {cook, recipeNames} from '../recipes.js'
import {corpus, retail} from './corpus.js'

const json = (root, ...args) => JSON.parse(run(root, [...args, '--format', 'json']).stdout)
const sections = (top, file) => readIni(readFileSync(path.join(top, 'DATA', file)))
const all = (section, key) =>
  section.slice(1).flatMap(([name, ...values]) => (name.toLowerCase() === key ? [values] : []))
const get = (section, key) => all(section, key)[0]
const named = (list, key, value) => list.find((section) => get(section, key)?.[0].toLowerCase() === value.toLowerCase())
const linesOf = (files) => Object.values(files).join('').split('\n').filter(Boolean).length

function built(name) {
  const {root, files} = cook(name)
  expect(json(root, 'build').messages).toEqual([])
  return {root, dist: path.join(root, 'dist'), lines: linesOf(files)}
}

describe.runIf(corpus)('the recipes', () => {
  test('each installs with no message, and comes off again', () => {
    const game = folderWith()
    cpSync(retail, game, {recursive: true})
    for (const name of recipeNames) {
      const {root} = cook(name)
      expect([name, json(root, 'install', game).messages]).toEqual([name, []])
      expect(run(root, ['uninstall', game]).status).toBe(0)
    }
  }, 120_000)

  test('the gun has all the keys of its original', () => {
    const {dist, lines} = built('gun')
    const guns = sections(dist, 'EQUIPMENT/weapon_equip.ini')
    const [talon, justice] = ['talon', 'li_gun01_mark01'].map((name) => named(guns, 'nickname', name))
    expect(talon.map(([key]) => key)).toEqual(justice.map(([key]) => key))
    const [shot, old] = ['talon_ammo', 'li_gun01_mark01_ammo'].map((name) =>
      Number(get(named(guns, 'nickname', name), 'hull_damage')),
    )
    expect(shot).toBeCloseTo(old * 1.5, 4)
    expect(lines).toBeLessThanOrEqual(15)
  })

  test('the ship brings its collision groups', () => {
    const {dist, lines} = built('ship')
    const ships = sections(dist, 'SHIPS/shiparch.ini')
    const [copy, original] = ['bulwark', 'li_elite'].map((name) => ships.indexOf(named(ships, 'nickname', name)))
    expect(ships.slice(copy + 1)).toEqual(ships.slice(original + 1, original + 4))
    expect(lines).toBeLessThanOrEqual(20)
  })

  test('the faction is in every table, both ways, and what the author said wins', () => {
    const {dist, lines} = built('faction')
    const groups = sections(dist, 'initialworld.ini').filter(([name]) => name === 'Group')
    const repOf = (from, to) =>
      all(named(groups, 'nickname', from), 'rep').flatMap(([value, name]) => (name === to ? Number(value) : []))
    expect(new Set(groups.map((group) => all(group, 'rep').length))).toEqual(new Set([56]))
    expect([repOf('ks_grp', 'fc_lr_grp'), repOf('fc_lr_grp', 'ks_grp')]).toEqual([[-0.65], [-0.65]])
    expect([repOf('ks_grp', 'fc_c_grp'), repOf('fc_c_grp', 'ks_grp')]).toEqual([
      repOf('gd_z_grp', 'fc_c_grp'),
      repOf('fc_c_grp', 'gd_z_grp'),
    ])
    const rates = (top) =>
      new Set(sections(top, 'MISSIONS/empathy.ini').map((each) => all(each, 'empathy_rate').length))
    expect([rates(retail), rates(dist)]).toEqual([new Set([54]), new Set([55])])
    const [own, zoners] = ['ks_grp', 'gd_z_grp'].map((name) =>
      named(sections(dist, 'MISSIONS/faction_prop.ini'), 'affiliation', name),
    )
    expect([own.length, get(own, 'jump_preference'), all(own, 'npc_ship')]).toEqual([
      zoners.length,
      ['jumphole'],
      all(zoners, 'npc_ship'),
    ])
    expect(lines).toBeLessThanOrEqual(8)
  })

  test("the system's routes keep all of retail's lines, and go both ways", () => {
    const {dist} = built('system')
    for (const table of ['systems_shortest_path', 'shortest_illegal_path']) {
      const [old, now] = [retail, dist].map((top) =>
        sections(top, `UNIVERSE/${table}.ini`).flatMap((each) => all(each, 'path').map(String)),
      )
      const kept = new Set(now)
      expect(old.filter((line) => !kept.has(line))).toEqual([])
      expect(now).toEqual(expect.arrayContaining(['Hv01,Hv01,Hv01', 'Li03,Hv01,Li03,Hv01', 'Hv01,Li01,Hv01,Li03,Li01']))
    }
    expect(readdirSync(path.join(dist, 'DATA/UNIVERSE'))).not.toContain('shortest_legal_path.ini')
  })

  test('diff and show tell of the rebalance', () => {
    const {root} = built('rebalance')
    const [{sections: changed}] = json(root, 'diff', 'weapon_equip').files
    expect(changed.find(({section}) => section === '[Gun] li_gun01_mark01').keys).toEqual([
      {key: 'refire_delay', before: ['0.12'], after: ['0.16666667']},
    ])
    expect(json(root, 'show', 'li_gun01_mark02_ammo').things[0].yaml).toContain('hull_damage: 50\n')
    // The hash that the game's own mpnewcharacter.fl gives California, and the id of the Justice's name.
    expect(['2745692751', '263357'].map((word) => json(root, 'show', word).things[0].nickname)).toEqual([
      'li02',
      'li_gun01_mark01',
    ])
  })
})

describe.runIf(corpus)("held against retail's", () => {
  const vector = (section, key) => (get(section, key) ?? [0, 0, 0]).map(Number)
  const degreesApart = (left, right) => Math.abs(((left - right + 540) % 360) - 180)
  const systems = () =>
    readdirSync(path.join(retail, 'DATA/UNIVERSE/SYSTEMS'), {recursive: true})
      .filter((name) => /^(\w+)[\\/]\1\.ini$/i.test(name))
      .map((name) => sections(retail, `UNIVERSE/SYSTEMS/${name}`))

  async function made(items) {
    const mod = openMod(folderWith({'mod.yaml': 'name: a\ngame: freelancer', 'src/a.ini.yaml': JSON.stringify(items)}))
    expect(brief(await mod.build()).filter((each) => each.startsWith('invalid'))).toEqual([])
    return readIni(mod.read('dist/a.ini'))
  }

  test('lanes have as many rings, turned the same way', async () => {
    const lanes = systems().flatMap((system) =>
      system
        .filter((ring) => get(ring, 'next_ring') && !get(ring, 'prev_ring'))
        .map((first) => {
          const lane = [first]
          for (const ring of lane)
            if (get(ring, 'next_ring')) lane.push(named(system, 'nickname', get(ring, 'next_ring')[0]))
          return lane
        }),
    )
    const ours = await made(
      lanes.map((lane, index) => ({
        TradeLane: {
          nickname: `l${index}`,
          reputation: 'li_p_grp',
          from: vector(lane[0], 'pos'),
          to: vector(lane.at(-1), 'pos'),
        },
      })),
    )
    const pairs = lanes.map((lane, index) => [
      lane,
      ours.filter((ring) => get(ring, 'nickname')[0].startsWith(`l${index}_`)),
    ])
    expect([lanes.length, pairs.filter(([theirs, rings]) => theirs.length === rings.length).length]).toEqual([134, 132])
    for (const [[theirs], [ring]] of pairs)
      expect(degreesApart(vector(theirs, 'rotate')[1], vector(ring, 'rotate')[1])).toBeLessThan(1.1)
  })

  test("a patrol's legs lie as those of New York's Outcasts do", async () => {
    const newYork = sections(retail, 'UNIVERSE/SYSTEMS/LI01/li01.ini')
    const theirs = [1, 2, 3].map((leg) => named(newYork, 'nickname', `Zone_Li01_path_outcasts2_${leg}`))
    const points = [
      [25311, 0, 74833],
      [30161, 0, 28693],
      [49955, 0, 14310],
      [55235, 0, 28062],
    ]
    const ours = await made([{PatrolRoute: {nickname: 'Zone_Li01_path_outcasts2', points}}])
    for (const [index, leg] of theirs.entries()) {
      expect(get(ours[index], 'path_label')).toEqual(get(leg, 'path_label'))
      for (const [key, slack] of [
        ['pos', 150],
        ['size', 300],
        ['rotate', 1],
      ])
        vector(leg, key).forEach((value, axis) =>
          expect(Math.abs(value - vector(ours[index], key)[axis])).toBeLessThan(slack),
        )
    }
  })
})
