import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {onTestFinished} from 'vitest'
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
export async function exploring(files = {}) {
  const root = modFolder({
    ...under('base', smallWorld),
    ...smallChange,
    'src/DATA/SCRIPTS/INTRO/intro.thn.yaml': scene,
    ...files,
  })
  const child = spawn(process.execPath, [program, 'explore', '--port', '0'], {cwd: root, env: cleanEnvironment})
  const ended = once(child, 'exit')
  onTestFinished(() => child.kill() && ended)
  const [url] = /http\S+/.exec(await once(child.stdout, 'data'))
  return {
    url,
    write: (more) => write(root, more),
    ask: async (question) => (await fetch(`${url}api/${question}`)).json(),
  }
}
