import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {onTestFinished} from 'vitest'
import {Project} from '../packages/core/dist/index.js'
import {creatures} from '../packages/game-creatures/dist/index.js'
import {freelancer} from '../packages/game-freelancer/dist/index.js'
import {iwar2} from '../packages/game-iwar2/dist/index.js'
import {folderWith, repository, under, write} from './folders.js'
import {creaturesFiles, smallIwar2} from './small-bases.js'
import {smallGame} from './small-game.js'

export const config = 'name: kestrel\ngame: freelancer\nbase: ./base\n'

export const program = path.join(repository, JSON.parse(readFileSync(path.join(repository, 'package.json'))).bin.mod)

/** The things of most tests are sketches, with only the lines that the test is about. These rules ask for whole ones. */
export const wholeness = [
  'incomplete-thing',
  'usual-part-missing',
  'values-disagree',
  'one-way-jump',
  'unreachable-system',
  'unreachable-room',
]

/** Turns those off in a Freelancer mod's `mod.yaml`, but for any that it names itself. No line of it moves. */
export function sketched(files) {
  const text = files['mod.yaml']
  if (typeof text !== 'string' || !text.includes('game: freelancer')) return files
  const off = wholeness.flatMap((id) => (text.includes(id) ? [] : `${id}: off`)).join(', ')
  const merged = /^rules: \{.*\}/m.test(text)
    ? text.replace(/^(rules: \{.*)\}/m, `$1, ${off}}`)
    : `${text.replace(/\n?$/, '\n')}rules: {${off}}\n`
  return off ? {...files, 'mod.yaml': merged} : files
}

/** A `mod.yaml` with every rule on. */
export const strictConfig = `${config}# ${wholeness.join(' ')}\n`

export function openMod(root, options = {}) {
  const project = new Project({root, games: {freelancer, iwar2, creatures}, jobs: 1, ...options})
  onTestFinished(() => project.close())
  return Object.assign(project, {
    write: (files) => write(root, sketched(files)),
    read: (name) => readFileSync(path.join(root, name)),
    text: (name) => readFileSync(path.join(root, name), 'latin1'),
  })
}

export function modFolder(files = {}, game = 'freelancer') {
  const base = {freelancer: smallGame, iwar2: smallIwar2, creatures: creaturesFiles()}[game]
  return write(
    folderWith({'src/.keep': '', ...under('base', base)}),
    sketched({'mod.yaml': config.replace('freelancer', game), ...files}),
  )
}

/** A mod on the small base of any game. */
export function modOn(game, files) {
  return openMod(modFolder(files, game))
}

/** A mod on the small game. */
export function modWith(files, options) {
  return openMod(modFolder(files), options)
}

/** A file of the small game with more lines below it, as a source. */
export function extended(name, more) {
  return {[`src/${name}`]: `${smallGame[name]}\n${more}`}
}

/** Each message as `rule file:line:column`, with just the file's name. */
export function brief({messages}) {
  return messages.map(
    ({ruleId, file, line, column, offset}) =>
      `${ruleId} ${path.basename(file)}${offset === undefined ? `:${line}:${column}` : `@${offset}`}`,
  )
}

export const cleanEnvironment = {
  ...process.env,
  MOD_BASE: '',
  FORCE_COLOR: '',
  NO_COLOR: '',
  GITHUB_WORKSPACE: undefined,
}

export function run(cwd, args, env = {}) {
  return spawnSync(process.execPath, [program, ...args], {
    cwd,
    env: {...cleanEnvironment, ...env},
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
}
