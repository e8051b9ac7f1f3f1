import {unified} from 'unified'
import {iniParse} from '../../plugin-ini/dist/index.js'
import {biniStringify} from '../../plugin-bini/dist/index.js'
import {freelancer} from '../../game-freelancer/dist/index.js'
import {Session, buildProject} from '../dist/internal.js'
import fc from 'fast-check'
import {cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {expect, test} from 'vitest'
import {contentsOf, folderWith, write} from '../../../test/folders.js'
import {config, modFolder, modWith, openMod, run} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'

const goods = 'DATA/EQUIPMENT/goods.ini'
const equip = 'DATA/EQUIPMENT/equip.ini'

/** For each file, what it may be changed to. Same-length variants matter most: only their content differs. */
const variants = {
  'mod.yaml': [config, `${config}ini: bini\n`, `${config}rules: {unknown-key: off}\n`],
  [`src/${goods}`]: [
    null,
    smallGame[goods],
    smallGame[goods].replace('425', '426'),
    smallGame[goods].replace('price', 'prize'),
  ],
  [`src/${equip}.yaml`]: [
    null,
    '- Commodity: {nickname: commodity_gold, ids_info: !card gold.card.md}\n- Scanner: {nickname: li_gun01}',
    '- Commodity: {nickname: commodity_gold}\n- Scanner: {nickname: li_gun01}',
    '- Commodity: {nickname: commodity_gald}\n- Scanner: {nickname: li_gun01}',
  ],
  'src/DATA/EQUIPMENT/gold.card.md': ['Gold.', 'Bold.', null],
  'src/DATA/NEW/a.txt': [null, 'a', 'b'],
  [`base/${equip}`]: [smallGame[equip], smallGame[equip].replace('li_gun01', 'li_gun02')],
  'base/DATA/SOLAR/stars.cmp': ['', null],
  [`dist/${goods}`]: [null, 'changed by hand'],
  '.mod/cache': [null, 'damaged'],
  '.mod/last-build': [null, 'damaged'],
}

const edit = fc.constantFrom(
  ...Object.entries(variants).flatMap(([name, contents]) => contents.map((each) => ({[name]: each}))),
)
const step = fc.record({edits: fc.array(edit, {maxLength: 2}), reopen: fc.boolean(), pause: fc.boolean()})
const told = ({status, messages}) => [
  status,
  messages.map((each) => [each.severity, each.file, each.line, each.column, each.length, each.reason, each.note]),
]

/** Holds a build against one that keeps nothing, skims nothing, and runs every rule on every file. */
async function expectAsIfClean(mod) {
  const copy = folderWith()
  cpSync(mod.root, copy, {recursive: true, filter: (file) => !/^(dist|\.mod)$/.test(path.basename(file))})
  const clean = await buildProject(new Session({root: copy, games: {freelancer}, cache: false, takesLongWay: true}), {})
  expect(told(await mod.build())).toEqual(told(clean))
  if (clean.status === 0) expect(contentsOf(path.join(mod.root, 'dist'))).toEqual(contentsOf(path.join(copy, 'dist')))
  return clean.status
}

test('after any edits, a rebuild gives what a clean build gives', {timeout: 120_000}, async () => {
  const property = fc.asyncProperty(fc.array(step, {minLength: 8, maxLength: 8}), async (steps) => {
    let mod = modWith({'src/DATA/EQUIPMENT/gold.card.md': 'Gold.'})
    for (const {edits, reopen, pause} of steps) {
      // A file in dist/ that no build wrote is not the build's to remove, so only outputs are changed by hand.
      const isStray = (name) => name.startsWith('dist/') && !existsSync(path.join(mod.root, name))
      for (const files of edits) if (!Object.keys(files).some(isStray)) mod.write(files)
      // Stamps are trusted only once they are a clock tick old, so both ages are tried.
      if (pause) await sleep(35)
      if (reopen) mod = openMod(mod.root)
      await expectAsIfClean(mod)
    }
  })
  await fc.assert(property, {numRuns: 15})
})

const groups = 'DATA/initialworld.ini'
const faction = (name, like) => `- add: {Group: {nickname: ${name}, like: ${like}, ids_name: !name ${name}}}\n`
const dearer = (factor) => `export default () => ({transformers: [{files: /goods/, transform(tree) {
  for (const entry of tree.children.flatMap(({children}) => children)) if (entry.key === 'price') entry.values = [entry.values[0] * ${factor}]
}}]})`

/** Sources that read each other. */
const linked = {
  'mod.yaml': [
    `${config}vars: {cheap: no}`,
    `${config}vars: {cheap: yes}\nroutes: auto`,
    `${config}vars: {cheap: no}\nplugins: [./p.mjs]`,
  ],
  'p.mjs': [dearer(2), dearer(3), dearer('NaN')],
  [`src/${goods}.patch.yaml`]: [
    '- {edit: {Good: {nickname: commodity_gold}}, set: {price: 9, ids_info: !card gold.card.md}}',
    '- {edit: {Good: {nickname: commodity_gold}}, when: cheap, set: {price: 1}}',
    '- each: t.csv\n  make: [{copy: {Good: {nickname: commodity_gold}}, set: {nickname: $(id), price: $(n)}}]',
    '- {copy: {Good: {}, nth: 1}, from: DATA/a.ini, set: {nickname: back}}',
    null,
  ],
  'src/DATA/EQUIPMENT/t.csv': ['id,n\ntea,5', 'id,n\ntea,6', 'id,n\ntea,x\nrye,1', null],
  'src/DATA/EQUIPMENT/gold.card.md': ['$(price) credits.', '$(price) dollars.'],
  'src/DATA/a.ini.yaml': [
    `- {copy: {Good: {nickname: commodity_gold}}, from: ${goods}, set: {nickname: a}}`,
    `- {copy: {Good: {nickname: tea}}, from: ${goods}, set: {nickname: a}}`,
    null,
  ],
  'src/DATA/b.ini.yaml': ['- {copy: Good, from: a.ini, set: {nickname: b, price: $(price + 1)}}', null],
  [`src/${groups}.patch.yaml`]: [
    faction('a_grp', 'li_p_grp'),
    faction('a_grp', 'fc_lr_grp'),
    faction('b_grp', 'a_grp') + faction('a_grp', 'li_p_grp'),
    faction('a_grp', 'a_grp'),
    null,
  ],
  'src/DATA/MISSIONS/faction_prop.ini.patch.yaml': [
    null,
    '- {edit: {FactionProps: {affiliation: a_grp}}, set: {legality: lawful}}',
    '- {edit: {FactionProps: {affiliation: li_p_grp}}, set: {legality: unlawful}}',
    '- {add: {FactionProps: {affiliation: a_grp, scan_chance: 1}}}',
  ],
  'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml': [
    null,
    '- {edit: Object, set: {ids_name: !name Fort, ids_info: !card Out., ids_info_docked: !card In.}}',
    '- {add: {Object: {nickname: hole, archetype: jumphole, goto: [Li02, Li02_to_Li01, gate_tunnel_bretonia]}}}',
  ],
  [`base/${goods}`]: [smallGame[goods], smallGame[goods].replace('425', '426')],
  'base/DATA/MISSIONS/faction_prop.ini': [
    smallGame['DATA/MISSIONS/faction_prop.ini'],
    smallGame['DATA/MISSIONS/faction_prop.ini'].replace('npc_ship = fighter', 'scan_chance = 0.50'),
  ],
}

test('so it does with patches, copies, tables, `like` and plugins', {timeout: 300_000}, async () => {
  const choices = Object.entries(linked).map(([name, all]) =>
    fc.constantFrom(...all, all[0]).map((each) => ({[name]: each})),
  )
  const steps = fc.array(fc.noBias(fc.tuple(fc.oneof(...choices), fc.boolean(), fc.boolean())), {
    minLength: 25,
    maxLength: 25,
  })
  const statuses = [0, 0]
  const property = fc.asyncProperty(steps, async (all) => {
    let mod = modWith(Object.fromEntries(Object.entries(linked).map(([name, [first]]) => [name, first])))
    for (const [files, reopen, undoes] of all) {
      const [name] = Object.keys(files)
      const before = existsSync(path.join(mod.root, name)) ? mod.read(name) : null
      mod.write(files)
      if (reopen) mod = openMod(mod.root)
      const status = await expectAsIfClean(mod)
      statuses[status]++
      // Or most steps would have errors, and no output to compare.
      if (status !== 0 && (undoes || reopen)) mod.write({[name]: before})
    }
  })
  await fc.assert(property, {numRuns: Number(process.env.MOD_RUNS ?? 6)})
  expect(Math.min(...statuses)).toBeGreaterThan(10)
})

const lineEdits = {
  drop: () => [],
  repeat: (line) => [line, line],
  misspell: (line) => [line.replace(/= (\w)/, '= $1x')],
  moveDown: (line) => ['', line],
}

test('a rule that spans files sees each edit of any line that it depends on', {timeout: 120_000}, async () => {
  const names = Object.keys(smallGame).filter((name) => name.endsWith('.ini'))
  const lineEdit = fc.tuple(fc.constantFrom(...names), fc.nat(), fc.constantFrom(...Object.keys(lineEdits), 'restore'))
  const edits = fc.array(fc.noBias(lineEdit), {minLength: 30, maxLength: 30})
  const saved = (file, text) =>
    file.startsWith('base/DATA/') ? unified().use(iniParse).use(biniStringify).processSync(text).value : text
  const share = fc.oneof(fc.constant(names), fc.noBias(fc.subarray(names)), fc.subarray(names, {maxLength: 2}))
  const property = fc.asyncProperty(edits, share, async (steps, owned) => {
    const texts = Object.fromEntries([
      ...names.map((name) => [`base/${name}`, smallGame[name]]),
      ...owned.map((name) => [`src/${name}`, smallGame[name]]),
    ])
    let mod = modWith(Object.fromEntries(Object.entries(texts).map(([file, text]) => [file, saved(file, text)])))
    for (const [name, at, how] of steps) {
      const file = `${owned.includes(name) && at % 5 > 0 ? 'src' : 'base'}/${name}`
      const lines = texts[file].split('\n')
      const edited = lines.flatMap((line, index) => (index === at % lines.length ? lineEdits[how]?.(line) : line))
      texts[file] = how === 'restore' ? smallGame[name] : edited.join('\n')
      mod.write({[file]: saved(file, texts[file])})
      if (at % 3 === 0) mod = openMod(mod.root)
      await expectAsIfClean(mod)
    }
  })
  await fc.assert(property, {numRuns: Number(process.env.MOD_RUNS ?? 8)})
})

test('with nothing changed, a new process tells the same without linking', async () => {
  const {root} = modWith({
    [`src/${goods}`]: smallGame[goods].replace('price', 'prize'),
    'mod.yaml': `${config}rules: {unknown-key: warning}`,
  })
  await sleep(50)
  const first = await openMod(root).build()
  const stages = new Set()
  const second = await openMod(root, {onProgress: ({stage}) => stages.add(stage)}).build()
  expect(first.messages).not.toEqual([])
  expect([told(second), [...stages]]).toEqual([told(first), ['discover']])
})

test('the cache does not grow with the number of edits', async () => {
  const mod = modWith({})
  const sizes = []
  for (let round = 0; round < 30; round++) {
    mod.write({'src/DATA': null, [`src/DATA/file${round + 10}.ini`]: '[A]\nx = 1'})
    await mod.build()
    const folder = path.join(mod.root, '.mod')
    const caches = readdirSync(folder).filter((name) => name.startsWith('cache'))
    sizes.push(caches.reduce((sum, name) => sum + statSync(path.join(folder, name)).size, 0))
  }
  expect(Math.max(...sizes)).toBeLessThan(sizes[0] * 2.2)
})

test('a cache with one byte changed is dropped', async () => {
  const mod = modWith({'src/DATA/a.ini': '[A]\nx = 1'})
  const {parsed} = (await mod.check()).counts
  const file = path.join(mod.root, '.mod/cache')
  writeFileSync(file, readFileSync(file, 'latin1').replace('li_gun01', 'li_gun02'), 'latin1')
  const again = await openMod(mod.root).build()
  expect([again.status, again.counts.parsed]).toEqual([0, parsed])
})

test('a mod of thousands of files, edited again and again, misses no change to a source or an output', () => {
  const assets = Object.fromEntries(Array.from({length: 3100}, (_, index) => [`src/DATA/a${index}.txt`, `${index}`]))
  const root = modFolder({...assets, 'src/DATA/a.ini': '[A]\nx = 0'})
  const written = (changes) => {
    write(root, changes)
    return JSON.parse(run(root, ['build', '--format', 'json']).stdout).written
  }
  expect(written({})).toHaveLength(3101)
  expect([written({}), written({})]).toEqual([[], []])
  expect(written({'src/DATA/a.ini': '[A]\nx = 1'})).toEqual(['DATA/a.ini'])
  const changes = {
    'src/DATA/a.ini': '[A]\nx = 2',
    'src/DATA/a1.txt': 'new',
    'dist/DATA/a2.txt': '',
    'dist/DATA/a3.txt': null,
  }
  expect(written(changes)).toEqual(['DATA/a.ini', 'DATA/a1.txt', 'DATA/a2.txt', 'DATA/a3.txt'])
  expect(written({'src/DATA/a4.txt': null})).toEqual([])
  expect(contentsOf(path.join(root, 'dist/DATA'))).toEqual(contentsOf(path.join(root, 'src/DATA')))
})
