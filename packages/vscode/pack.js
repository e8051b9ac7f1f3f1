// Makes release/modwright-VERSION.vsix, with the built `mod` inside.
import {cpSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {createVSIX} from '@vscode/vsce'
import {build} from 'esbuild'

const at = (name) => fileURLToPath(new URL(name, import.meta.url))
const folder = at('dist/extension')
const {version} = JSON.parse(readFileSync(at('../cli/package.json'), 'utf8'))
const manifest = JSON.parse(readFileSync(at('package.json'), 'utf8'))
const out = path.resolve(process.argv[2] ?? at(`../../release/modwright-${version}.vsix`))

rmSync(folder, {recursive: true, force: true})
cpSync(at('assets'), folder, {recursive: true})
cpSync(at('../../LICENSE'), path.join(folder, 'LICENSE.txt'))
for (const name of ['package.json', 'bin', 'dist/bundle'])
  cpSync(at(`../cli/${name}`), path.join(folder, 'server', name), {
    recursive: true,
    filter: (file) => !file.endsWith('.cache'),
  })
const shipped = {
  ...manifest,
  name: 'modwright',
  main: './extension.cjs',
  version,
  scripts: undefined,
  devDependencies: undefined,
}
writeFileSync(path.join(folder, 'package.json'), JSON.stringify(shipped, undefined, 2))
writeFileSync(path.join(folder, '.vscodeignore'), '')
await build({
  entryPoints: [at('dist/extension.js')],
  outfile: path.join(folder, shipped.main),
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  minify: true,
})
mkdirSync(path.dirname(out), {recursive: true})
await createVSIX({cwd: folder, packagePath: out, dependencies: false, allowMissingRepository: true})
