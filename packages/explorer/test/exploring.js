import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {expect, onTestFinished} from 'vitest'
import {under, write} from '../../../test/folders.js'
import {cleanEnvironment, modFolder, program} from '../../../test/mods.js'
import {smallChange, smallWorld} from '../../../test/small-world.js'

const scene = `duration: 10
entities:
  ship: {type: COMPOUND, category: Spaceship, template_name: li_elite}
  eye: {type: CAMERA, pos: [0, 0, 100], fovh: 45}
  chase: {type: CAMERA}
  way: {type: MOTION_PATH, points: [[0, 0, 0], [400, 0, 0]]}
events:
  - {at: 0, SET_CAMERA: eye}
  - {at: 0, START_PATH_ANIMATION: [ship, way]}
  - {at: 0, ATTACH_ENTITY: [chase, ship], offset: [0, 0, 20]}
  - {at: 6, SET_CAMERA: chase}
`

/** Runs `mod explore` on a mod of the small world, until the test ends. */
export async function exploring(files = {}, ...flags) {
  const root = modFolder({
    ...under('base', smallWorld),
    ...smallChange,
    'src/DATA/SCRIPTS/INTRO/intro.thn.yaml': scene,
    ...files,
  })
  const child = spawn(process.execPath, [program, 'explore', '--port', '0', ...flags], {
    cwd: root,
    env: cleanEnvironment,
  })
  const ended = once(child, 'exit')
  onTestFinished(() => child.kill() && ended)
  const [printed, url, secret] = /(http[^\s#]+)(?:#key=(\S+))?/.exec(
    await Promise.race([once(child.stdout, 'data'), ended]),
  )
  const ask = async (question) => (await fetch(`${url}api/${question}`)).json()

  /** Gives the refusal, or nothing once the maps show the change. */
  async function send(edit, headers) {
    const response = await fetch(`${url}edit`, {
      method: 'POST',
      headers: {origin: new URL(url).origin, authorization: `Bearer ${secret}`, ...headers},
      body: typeof edit === 'string' ? edit : JSON.stringify(edit),
    })
    if (!response.ok) return `${response.status} ${await response.text()}`
    const {writes} = await response.json()
    await patiently(async () => (await ask('grips')).writes).toBe(writes)
  }
  const gripOf = async (system, id) => (await ask(`grips?system=${system}`)).grips.find((grip) => grip.id === id)
  async function editOf(system, id, aspect, values) {
    return {verb: 'set', system, id, aspect, values, stamp: (await gripOf(system, id))?.terms[aspect].stamp}
  }
  return {
    root,
    url,
    printed,
    ask,
    send,
    gripOf,
    editOf,
    set: async (...change) => send(await editOf(...change)),
    write: (more) => write(root, more),
    bytes: (name) => readFileSync(path.join(root, name)),
    text: (name) => readFileSync(path.join(root, name), 'utf8'),
  }
}

export const patiently = (read) => expect.poll(read, {timeout: 20_000, interval: 30})

export const patchOfLi01 = 'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml'

/** What the small world lacks for declarations. */
export const forThings = under('base', {
  ...Object.fromEntries(
    ['area_scout', 'patrolp_gov_patrol', 'patrolp_pirate_patrol'].map((name) => [
      `DATA/MISSIONS/ENCOUNTERS/${name}.ini`,
      smallWorld['DATA/MISSIONS/scout.ini'],
    ]),
  ),
  'DATA/SOLAR/solararch.ini': `${smallWorld['DATA/SOLAR/solararch.ini'].replace(/nickname = smallstation1\r?\n/, '$&docking_sphere = berth, HpDockMountA, 10\n')}\n[Solar]\nnickname = jumpgate\ntype = JUMP_GATE\n`,
})
