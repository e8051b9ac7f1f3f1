import {copyFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'

const outdir = 'dist/bundle'
const resolve = (specifier) => fileURLToPath(import.meta.resolve(specifier))

rmSync(outdir, {recursive: true, force: true})

// One folder with no subfolders, so that `new URL('./worker.js', import.meta.url)` holds in every chunk.
await build({
  entryPoints: {
    main: 'dist/main.js',
    worker: resolve('@modwright/core/worker'),
    iwar2: fileURLToPath((await import('@modwright/game-iwar2')).iwar2),
    creatures: fileURLToPath((await import('@modwright/game-creatures')).creatures),
    freelancer: fileURLToPath((await import('@modwright/game-freelancer')).freelancer),
  },
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['piscina'],
  banner: {
    js: "import {createRequire as requireFrom} from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  // Less to parse at each start. Names stay, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: 'warning',
})

for (const name of ['page.html', 'page.js', 'page.css'])
  copyFileSync(path.join(resolve('@modwright/explorer/internal'), '..', name), path.join(outdir, name))

// Two libraries stay packages: iconv-lite is required on demand, and piscina starts its threads from a file beside it.
// They are bundled all the same, because npm loses the dependencies of a tool that it installs from a git URL.
const packages = path.join(outdir, 'node_modules')
const asPackage = {bundle: true, platform: 'node', target: 'node20', external: ['@napi-rs/nice'], logLevel: 'error'}
const stdin = {contents: "exports.Piscina = require('piscina').Piscina", resolveDir: '.'}
await build({...asPackage, stdin, outfile: path.join(packages, 'piscina/index.js')})
await build({
  ...asPackage,
  entryPoints: {
    'piscina/worker': path.join(resolve('piscina'), '../worker.js'),
    'iconv-lite/index': resolve('iconv-lite'),
  },
  outdir: packages,
})
for (const name of ['piscina', 'iconv-lite'])
  writeFileSync(path.join(packages, name, 'package.json'), '{"main": "index.js"}')
