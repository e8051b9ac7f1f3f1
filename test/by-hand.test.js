import {readFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {bmod, retail} from './corpus/corpus.js'
import {folderWith, repository, write} from './folders.js'
import {readDll} from './formats.js'
import {run} from './mods.js'

const tutorial = readFileSync(path.join(repository, 'docs/by-hand.md'), 'utf8')
const bases = [path.join(repository, 'examples/kestrel-by-hand/stand-in-base'), retail, bmod].filter(Boolean)

test.each(bases)('the page on making one by hand ends in a station with a bar (%#)', (base) => {
  const root = folderWith()
  const mod = path.join(root, 'outpost')
  const [init, build] = [...tutorial.matchAll(/```sh\nmod (.*)\n/g)].map(([, line]) =>
    line.split(' ').map((word) => (word.startsWith('C:/') ? base : word)),
  )
  const [first, ...rest] = [...tutorial.matchAll(/^`(src\/.*)`\n\n```yaml\n([^`]*)```/gm)].map(([, name, text]) => ({
    [name]: text,
  }))
  expect(run(root, init).status).toBe(0)
  write(mod, first)
  expect(run(mod, ['check']).stdout).toContain('No [Base] is named `Li03_90_Base`')
  write(mod, Object.assign({}, ...rest))
  const {messages, written} = JSON.parse(run(root, [...build, '--format', 'json']).stdout)
  expect(messages).toEqual([])
  expect(written).toEqual(
    expect.arrayContaining(['DATA/INTERFACE/infocardmap.ini', 'DATA/MISSIONS/mbases.ini', 'EXE/freelancer.ini']),
  )
  expect(Object.values(readDll(readFileSync(path.join(mod, 'dist/EXE/outpost.dll'))).name)).toEqual([
    'Mo Flint',
    'Last Light',
  ])
})
