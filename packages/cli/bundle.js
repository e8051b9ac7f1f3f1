import {isAscii} from 'node:buffer'
import {execFileSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {copyFileSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'

// One folder with no subfolders, so that `new URL('./worker.js', import.meta.url)` holds in every file.
const outdir = 'dist/bundle'
const resolve = (specifier) => fileURLToPath(import.meta.resolve(specifier))
const write = (name, text) => writeFileSync(path.join(outdir, name), text)
const forNode = {bundle: true, platform: 'node', target: 'node20', logLevel: 'warning'}

const entries = {program: path.resolve('dist/program.js'), worker: resolve('@modwright/core/worker')}
for (const game of ['freelancer', 'iwar2', 'creatures'])
  entries[game] = fileURLToPath((await import(`@modwright/game-${game}`))[game])

// These stay packages: some are required by name, and the rest are large and seldom needed. The licence of lamejs asks
// that it can be replaced.
// They are bundled all the same, because npm loses the dependencies of a tool that it installs from a git URL.
const libraries = {
  piscina: '.',
  'iconv-lite': '.',
  acorn: '../core',
  'gettext-parser': '../core',
  pngjs: '../plugin-utf',
  'jpeg-js': '../plugin-utf',
  '@gltf-transform/core': '../game-freelancer',
  '@breezystack/lamejs': '../game-freelancer',
  yaml: '../language-server',
  'vscode-languageserver': '../language-server',
}

const keptOut = {
  name: 'kept-out',
  setup({onResolve}) {
    onResolve({filter: /\/import-module\.js$/}, () => ({path: './import-module.cjs', external: true}))
    onResolve({filter: /^vscode-languageserver\/node$/}, () => ({path: 'vscode-languageserver', external: true}))
  },
}

rmSync(outdir, {recursive: true, force: true})

const parts = Object.entries(entries).map(
  ([name, file]) => `export const ${name} = () => import(${JSON.stringify(file)})`,
)
await build({
  ...forNode,
  stdin: {contents: parts.join('\n'), resolveDir: '.'},
  outfile: path.join(outdir, 'tool.cjs'),
  format: 'iife',
  globalName: 'parts',
  banner: {js: '(function (require, moduleUrl) {"use strict";'},
  footer: {js: 'return parts})'},
  define: {'import.meta.url': 'moduleUrl'},
  supported: {'dynamic-import': false},
  external: Object.keys(libraries),
  plugins: [keptOut],
  // Less to read at each start. Names stay, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
})
const importer = path.join(resolve('@modwright/core/internal'), '../plugins/import-module.js')
await build({...forNode, entryPoints: [importer], outfile: path.join(outdir, 'import-module.cjs')})
await build({
  ...forNode,
  entryPoints: [resolve('@modwright/deploy/internal/zip-worker')],
  outfile: path.join(outdir, 'zip-worker.js'),
  format: 'esm',
  banner: {
    js: "import {createRequire as requireFrom} from 'node:module'\nconst require = requireFrom(import.meta.url)",
  },
})
for (const name of ['main.js', 'load-tool.js', 'engine-flags.js'])
  copyFileSync(path.join('dist', name), path.join(outdir, name))

const code = readFileSync(path.join(outdir, 'tool.cjs'))
if (!isAscii(code))
  throw new Error('The script is read as ASCII. Write any other character of a regular expression as \\u….')

// A game's module keys the build cache, so it holds a hash of all the code.
const hash = createHash('sha1').update(code).digest('hex')
for (const name of Object.keys(entries)) {
  const exported =
    name === 'program' ? 'const {run} = await parts.program()' : `default (await parts.${name}()).default`
  write(`${name}.js`, `// ${hash}\nimport {parts} from './load-tool.js'\nexport ${exported}\n`)
}

for (const name of ['page.html', 'page.js', 'page.css', 'stage.js'])
  copyFileSync(path.join(resolve('@modwright/explorer/internal'), '..', name), path.join(outdir, name))

const asPackage = {...forNode, external: ['@napi-rs/nice'], logLevel: 'error'}
for (const [name, resolveDir] of Object.entries(libraries)) {
  const entry = name === 'vscode-languageserver' ? `${name}/node` : name
  // What lamejs gives to `require` exports nothing.
  const contents = name.endsWith('lamejs') ? `export * from '${entry}'` : `module.exports = require('${entry}')`
  await build({
    ...asPackage,
    stdin: {contents, resolveDir},
    outfile: path.join(outdir, 'node_modules', name, 'index.js'),
  })
  write(`node_modules/${name}/package.json`, '{"main": "index.js"}')
}
// piscina starts its threads from a file beside it.
const thread = path.join(resolve('piscina'), '../worker.js')
await build({...asPackage, entryPoints: [thread], outfile: path.join(outdir, 'node_modules/piscina/worker.js')})

// The first load leaves the compiled code beside the script.
execFileSync(process.execPath, [path.join(outdir, 'load-tool.js')])
