import {mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {onTestFinished} from 'vitest'

export const repository = fileURLToPath(new URL('..', import.meta.url))

/** Writes files by their paths from a folder; `null` deletes one. */
export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name)
    if (content === null) rmSync(file, {recursive: true, force: true})
    else {
      mkdirSync(path.dirname(file), {recursive: true})
      writeFileSync(file, content)
    }
  }
  return root
}

/** A new folder that goes when the test ends. */
export function folderWith(files = {}) {
  const root = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'modwright-')))
  onTestFinished(() => rmSync(root, {recursive: true, force: true, maxRetries: 5}))
  return write(root, files)
}

export function filesIn(root, below = '') {
  return readdirSync(path.join(root, below), {withFileTypes: true})
    .flatMap((entry) => (entry.isDirectory() ? filesIn(root, `${below}${entry.name}/`) : below + entry.name))
    .sort()
}

/** Every file's bytes, as a string of one character a byte. */
export function contentsOf(root) {
  return Object.fromEntries(filesIn(root).map((name) => [name, readFileSync(path.join(root, name), 'latin1')]))
}

export function under(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]))
}
