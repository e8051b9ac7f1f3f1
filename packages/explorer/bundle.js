import {build} from 'esbuild'

// The server looks for these beside itself, here and in the bundle of the command.
await build({
  entryPoints: [
    {in: 'page/main.tsx', out: 'page'},
    {in: 'page/style.css', out: 'page'},
    {in: 'page/index.html', out: 'page'},
  ],
  loader: {'.html': 'copy'},
  outdir: 'dist',
  bundle: true,
  // three.js is in `stage.js`, which only a page with a model loads.
  splitting: true,
  chunkNames: '[name]',
  minify: true,
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning',
})
