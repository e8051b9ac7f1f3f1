import {expect, test} from 'vitest'
import {modFolder, run} from '../mods.js'

const rows = (count, line) => Array.from({length: count}, (_, index) => line(index)).join('\n')
const table = (count, keys) => ({
  'src/a.ini.yaml': `- each: a.csv\n  make:\n    A:\n${rows(keys, (index) => `      k${index}: $(n)`)}`,
  'src/a.csv': `n\n${rows(count, String)}`,
})

test.each([
  ['an INI file', {'src/a.ini': `[A]\n${'a=1,2\n'.repeat(2_000_000)}`}],
  ['a YAML file', {'src/a.ini.yaml': '- A: {a: [1, 2]}\n'.repeat(400_000)}],
  ['a table', table(100_000, 20)],
])('%s that is too much for the memory is a message', (_, files) => {
  const {status, stderr} = run(modFolder(files), ['build', '--jobs', '1'], {NODE_OPTIONS: '--max-old-space-size=128'})
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^mod: The \d+ MB of memory .*\n$/)])
})

test.each([
  [100_000, 0],
  [100_001, 1],
])('a table of %i rows gives the status %i', (count, status) => {
  expect(run(modFolder(table(count, 1)), ['check']).status).toBe(status)
})
