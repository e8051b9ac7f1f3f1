import {truncateSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {modFolder, run} from '../mods.js'

const smallHeap = {NODE_OPTIONS: '--max-old-space-size=512'}
const aliases = Array.from({length: 30}, (_, level) => `    k${level + 1}: &a${level + 1} [*a${level}, *a${level}]`)

test.each([
  ['a YAML file', {'src/a.ini.yaml': '- A: {x: 1}\n'.repeat(1_500_000)}, /at most 16 MB/],
  ['nesting in YAML', {'src/a.ini.yaml': '['.repeat(1e6)}, /nest|depth/i],
  ['nesting in a scene', {'src/a.thn': `x = ${'{'.repeat(1e6)}`}, /nests more than 64/],
  ['aliases', {'src/a.ini.yaml': ['- A:', '    k0: &a0 x', ...aliases].join('\n')}, /at most 1000000/],
  [
    'a table',
    {'src/a.ini.yaml': '- each: ./a.csv\n  make:\n    - A: {x: $(x)}', 'src/a.csv': `x,y\n${'1,2\n'.repeat(5e6)}`},
    /100,?000 rows/,
  ],
])('%s past its limit is refused under a small heap', (_, files, message) => {
  const {status, stdout} = run(modFolder(files), ['build'], smallHeap)
  expect([status, stdout]).toEqual([1, expect.stringMatching(message)])
})

test('a huge file is refused unread', () => {
  const root = modFolder({'src/a.ini': ''})
  truncateSync(path.join(root, 'src/a.ini'), 2 ** 30)
  const {status, stdout} = run(root, ['build'], smallHeap)
  expect([status, stdout]).toEqual([1, expect.stringContaining('at most 64 MB')])
})
