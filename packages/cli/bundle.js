import {rmSync} from 'node:fs'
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
    freelancer: fileURLToPath((await import('@modwright/game-freelancer')).freelancer),
  },
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // piscina starts its threads from a file of its own.
  external: ['piscina'],
  banner: {
    js: "import {createRequire as requireFrom} from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  // Less to parse at each start. Names stay, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: 'warning',
})
