import {readFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {filesIn, folderWith} from '../folders.js'
import {run} from '../mods.js'
import {corpus} from './corpus.js'

const linesOf = (file) =>
  readFileSync(file, 'latin1')
    .split(/\r?\n/)
    .map((line) => line.replace(/^\s*;.*|("[^"]*")|\s/g, '$1'))
    .filter(Boolean)

test.runIf(corpus)('the official patch goes to YAML and back with the same lines, and raises no error', () => {
  const [patch, root] = [path.join(corpus, 'iwar2-patch'), folderWith()]
  expect([run(root, ['import', patch, '.', '--game', 'iwar2']).status, run(root, ['build']).status]).toEqual([0, 0])
  expect(filesIn(path.join(root, 'src')).filter((name) => name.endsWith('.yaml'))).toHaveLength(36)
  for (const name of filesIn(patch))
    expect(linesOf(path.join(root, 'dist', name)), name).toEqual(linesOf(path.join(patch, name)))

  const asText = folderWith({'mod.yaml': `name: a\ngame: iwar2\nsrc: ${JSON.stringify(patch)}`})
  const {messages} = JSON.parse(run(asText, ['check', '--format', 'json']).stdout)
  // Three rows have the number of another, and nine values are placeholders or have a quote too many.
  expect(messages.flatMap(({severity, rule}) => (severity === 'note' ? [] : `${severity} ${rule}`)).sort()).toEqual([
    ...Array(3).fill('warning numbering-repeat'),
    ...Array(9).fill('warning unquoted-string'),
  ])
})
