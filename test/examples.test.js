import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {cpSync, readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {contentsOf, folderWith, repository, write} from './folders.js'
import {cleanEnvironment, program, run} from './mods.js'

const examples = path.join(repository, 'examples')

function copyOf(name) {
  const folder = folderWith()
  cpSync(examples, folder, {recursive: true, filter: (file) => !/^(dist|release|\.mod)$/.test(path.basename(file))})
  return path.join(folder, name)
}

/** A source, an edit of it, and what then shows in the output. */
const edits = {
  brewery: ['src/chemicals.yaml', 'ale turns', 'brew turns'],
  courier: ['src/resource/couriers.csv', 'Refinery', 'Smelter'],
  delicacies: ['src/menu.things.yaml', '340', '347'],
  'fair-trade': ['src/DATA/EQUIPMENT/market_commodities.ini.patch.yaml', '1.05', '1.07'],
  kestrel: ['src/kestrel.things.yaml', '31500', '31507'],
  'kestrel-by-hand': ['src/DATA/UNIVERSE/SYSTEMS/KS01/ks01.ini.yaml', '31500', '31507'],
}

test.each(readdirSync(examples))('%s builds with no message, and again under watch', async (name) => {
  const root = copyOf(name)
  const child = spawn(process.execPath, [program, 'watch', '--format', 'json'], {cwd: root, env: cleanEnvironment})
  const ended = once(child, 'exit')
  onTestFinished(() => child.kill() && ended)
  expect(JSON.parse(await once(child.stdout, 'data')).messages).toEqual([])
  const [file, before, after] = edits[name]
  const output = () => Object.values(contentsOf(path.join(root, 'dist'))).join()
  expect(output()).toContain(before)
  write(root, {[file]: readFileSync(path.join(root, file), 'utf8').replace(before, after)})
  await expect.poll(output, {timeout: 20_000}).toContain(after)
})

test.each(readdirSync(examples))('%s gives the same release in any folder', (name) => {
  const [first, second] = [{TZ: 'UTC'}, {TZ: 'Asia/Tokyo'}].map((env) => {
    const root = copyOf(name)
    expect(run(root, ['release'], env).status).toBe(0)
    return contentsOf(path.join(root, 'release'))
  })
  expect(second).toEqual(first)
  expect(Object.keys(first)).toContain(`${name.replace('-by-hand', '')}-1.0.0.zip`)
})

test.each(['freelancer', 'iwar2', 'creatures'])('a new mod for %s builds', (game) => {
  const root = folderWith()
  run(root, ['init', '--game', game])
  const {status, stdout} = run(root, ['build', '--format', 'json'])
  expect([status, JSON.parse(stdout).written.length > 0]).toEqual([0, true])
})

test('the example plugin finds an easy profit, whichever of the two lines is the mod’s', () => {
  const root = copyOf('fair-trade')
  const [file] = edits['fair-trade']
  for (const line of ['0, 0, 1, 1.2', '5, 5, 0, 0.5']) {
    write(root, {[file]: `- add:\n    BaseGood: {base: Intro1_Base, MarketGood: [commodity_water, 0, -1, ${line}]}`})
    expect(JSON.parse(run(root, ['check', '--format', 'json']).stdout).messages).toMatchObject([
      {rule: 'easy-profit', file, line: 2},
    ])
  }
})
