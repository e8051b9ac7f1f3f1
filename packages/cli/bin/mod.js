#!/usr/bin/env node
import {existsSync} from 'node:fs'

const bundle = new URL('../dist/bundle/main.js', import.meta.url)
if (existsSync(bundle)) await import(bundle.href)
else {
  console.error('Modwright has not been built yet. Run `npm run setup` in its folder.')
  process.exitCode = 2
}
