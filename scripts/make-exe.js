// Makes release/mod for this system or, given a node.exe, release/mod.exe. Away from Windows, that needs Wine.
import {execFileSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import * as fs from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {build} from 'esbuild'
import {inject} from 'postject'

const repository = fileURLToPath(new URL('..', import.meta.url))
const cli = path.join(repository, 'packages/cli')
const {positionals, values} = parseArgs({allowPositionals: true, options: {out: {type: 'string'}}})
const typedIn = process.env.INIT_CWD ?? '.'
const out = values.out ? path.resolve(typedIn, values.out) : path.join(repository, 'release')
const scratch = fs.mkdtempSync(path.join(tmpdir(), 'modwright-exe-'))

/** Writes the files that the executable carries into `scratch`, and the settings that name them. */
async function prepare() {
  const tool = path.join(scratch, 'tool')
  for (const name of ['package.json', 'dist/bundle'])
    fs.cpSync(path.join(cli, name), path.join(tool, name), {
      recursive: true,
      filter: (file) => !file.endsWith('.cache'),
    })
  fs.writeFileSync(path.join(tool, 'start.cjs'), "import('./dist/bundle/main.js')\n")
  const names = fs
    .readdirSync(tool, {recursive: true})
    .filter((name) => fs.statSync(path.join(tool, name)).isFile())
    .map((name) => name.replaceAll(path.sep, '/'))
    .sort()
  const [digest, sizes, assets] = [createHash('sha256'), {}, {contents: 'contents.json'}]
  for (const name of names) {
    const bytes = fs.readFileSync(path.join(tool, name))
    digest.update(`${name} ${bytes.length}\n`).update(bytes)
    sizes[name] = bytes.length
    assets[name] = `tool/${name}`
  }
  const write = (name, value) => fs.writeFileSync(path.join(scratch, name), JSON.stringify(value))
  write('contents.json', {hash: digest.digest('hex').slice(0, 16), sizes})
  write('sea.json', {main: 'launcher.cjs', output: 'sea.blob', disableExperimentalSEAWarning: true, assets})
  const launcher = {entryPoints: [path.join(cli, 'dist/launcher.js')], outfile: path.join(scratch, 'launcher.cjs')}
  await build({...launcher, bundle: true, platform: 'node', target: 'node20'})
}

/** Only a Node of the same version can make the blob, so each makes its own. */
function blobBy(node, isForeign) {
  const log = path.join(scratch, 'log')
  // Under Wine, Node cannot write to a pipe.
  const descriptor = fs.openSync(log, 'w')
  try {
    const [command, ...args] = [...(isForeign ? ['wine'] : []), node, '--experimental-sea-config', 'sea.json']
    execFileSync(command, args, {cwd: scratch, stdio: ['ignore', descriptor, descriptor]})
  } catch (cause) {
    const needs = `It must be Node 20.12 or later${isForeign ? ', and Wine must be installed and set to Windows 10' : ''}.`
    throw new Error(`${node} could not be run. ${needs}\n${fs.readFileSync(log)}`, {cause})
  } finally {
    fs.closeSync(descriptor)
  }
  return fs.readFileSync(path.join(scratch, 'sea.blob'))
}

async function make(node) {
  const isWindows = /\.exe$/i.test(node)
  const isMac = !isWindows && process.platform === 'darwin'
  const program = path.join(out, isWindows ? 'mod.exe' : 'mod')
  const blob = blobBy(node, isWindows && process.platform !== 'win32')
  fs.copyFileSync(node, program)
  fs.chmodSync(program, 0o755)
  if (isMac) execFileSync('codesign', ['--remove-signature', program])
  const sentinelFuse = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2'
  await inject(program, 'NODE_SEA_BLOB', blob, {sentinelFuse, machoSegmentName: 'NODE_SEA'})
  if (isMac) execFileSync('codesign', ['--sign', '-', program])
  console.log(`Made ${program}.`)
}

try {
  await prepare()
  fs.mkdirSync(out, {recursive: true})
  const given = positionals.map((node) => path.resolve(typedIn, node))
  const isOwnGiven = process.platform === 'win32' && given.length > 0
  for (const node of [...(isOwnGiven ? [] : [process.execPath]), ...given]) await make(node)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
} finally {
  fs.rmSync(scratch, {recursive: true, force: true})
}
