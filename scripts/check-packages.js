// Packs the tool and the format plugins, installs them outside the checkout, and uses them as a stranger would.
// With --git, the tool also comes from this repository's last commit, which takes minutes.
import assert from 'node:assert/strict'
import {execSync} from 'node:child_process'
import {existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'

const repository = fileURLToPath(new URL('..', import.meta.url))
const scratch = mkdtempSync(path.join(tmpdir(), 'modwright-packages-'))
const sh = (command, cwd) => execSync(command, {cwd, encoding: 'utf8', stdio: 'pipe'})
const tarballsIn = (folder) =>
  readdirSync(folder)
    .map((name) => `"${path.join(folder, name)}"`)
    .join(' ')

function newFolder(name) {
  mkdirSync(path.join(scratch, name))
  return path.join(scratch, name)
}

function checkTool(name, source) {
  const folder = newFolder(name)
  sh(`npm install --global --prefix "${folder}" ${source}`, scratch)
  const mod = `"${path.join(folder, process.platform === 'win32' ? 'mod.cmd' : 'bin/mod')}"`
  sh(`${mod} init demo`, folder)
  const root = path.join(folder, 'demo')
  // Enough to be worth a worker, and with a letter that needs the code page's table.
  for (let index = 0; index < 30; index++)
    writeFileSync(path.join(root, `src/${index}.ini`), `\ufeff;€${'x'.repeat(100_000)}`)
  assert.match(sh(`${mod} build --jobs 2`, root), /32 files written/)
  sh(`${mod} release`, root)
  assert.ok(existsSync(path.join(root, 'release/demo-0.1.0.zip.flmod')))
  console.log(`The tool works, installed from ${name}.`)
}

const program = `import {biniStringify} from '@modwright/plugin-bini'
import {rdlParse} from '@modwright/plugin-dll'
import {iniParse, type IniRoot} from '@modwright/plugin-ini'
import {thnParse} from '@modwright/plugin-thn'
import {utfParse} from '@modwright/plugin-utf'
import {unified} from 'unified'

const tree: IniRoot = unified().use(iniParse).parse('[A]')
const bytes: Uint8Array = unified().use(biniStringify).stringify(tree)
const others = [unified().use(rdlParse).parse('<RDL/>'), unified().use(thnParse).parse('a = 1'), unified().use(utfParse).parse('')]
console.log(String.fromCharCode(...bytes.subarray(0, 4)), others.map(({type}) => type).join())
`

function checkPlugins() {
  const [tarballs, folder] = [newFolder('plugin-tarballs'), newFolder('plugins')]
  for (const name of readdirSync(path.join(repository, 'packages')).filter((each) => /^(source|plugin-)/.test(each))) {
    sh(`npx --yes pnpm@10.34.10 pack --pack-destination "${tarballs}"`, path.join(repository, 'packages', name))
  }
  writeFileSync(path.join(folder, 'package.json'), '{"type": "module"}')
  writeFileSync(path.join(folder, 'use.ts'), program)
  sh(`npm install ${tarballsIn(tarballs)} unified@11 @types/node@20`, folder)
  sh(
    `node "${path.join(repository, 'node_modules/typescript/bin/tsc')}" --strict --module nodenext --types node use.ts`,
    folder,
  )
  assert.equal(sh('node use.js', folder).trim(), 'BINI root,root,root')
  const installed = readdirSync(path.join(folder, 'node_modules'))
  assert.ok(!installed.includes('piscina') && !installed.includes('yauzl'))
  console.log('The plugins work alone, with their types.')
}

try {
  const tarballs = newFolder('tool-tarball')
  sh(`npm pack --pack-destination "${tarballs}"`, repository)
  checkTool('tarball', tarballsIn(tarballs))
  checkPlugins()
  if (process.argv.includes('--git')) checkTool('git', `"git+${pathToFileURL(path.resolve(repository))}"`)
} catch (error) {
  console.error(`${error.message}\n${error.stdout ?? ''}`)
  process.exitCode = 1
} finally {
  rmSync(scratch, {recursive: true, force: true})
}
