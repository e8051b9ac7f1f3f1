import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {expect} from 'vitest'
import {wavFile} from './binaries.js'
import {retail} from './corpus/corpus.js'
import {folderWith, repository, write} from './folders.js'
import {run} from './mods.js'
import {pngFile} from './pictures.js'

const folder = path.join(repository, 'docs/recipes')

export const recipeNames = readdirSync(folder).map((name) => name.replace('.md', ''))

/** What a recipe tells its reader to paint or to record. */
export function mediaOf(name) {
  const named = [...readFileSync(path.join(folder, `${name}.md`), 'utf8').matchAll(/`(src\/\w+\.(png|wav))`/g)]
  return Object.fromEntries(
    named.map(([, file, ending]) => [file, ending === 'png' ? pngFile(64) : wavFile({rate: 44100})]),
  )
}

/** Follows a recipe on the retail game as far as its last file, and gives the project and those files. */
export function cook(name) {
  const page = readFileSync(path.join(folder, `${name}.md`), 'utf8')
  const [, project] = /^mod init (\S+) --base/m.exec(page)
  const files = Object.fromEntries(
    [...page.matchAll(/^`(src\/.*)`\n\n```\w+\n([^`]*)```/gm)].map(([, file, text]) => [file, text]),
  )
  const parent = folderWith()
  expect(run(parent, ['init', project, '--base', retail]).status).toBe(0)
  return {root: write(path.join(parent, project), {...files, ...mediaOf(name)}), files}
}
