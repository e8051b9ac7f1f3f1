// The script inside the single executable. Threads, plugins and code pages need real files, so it unpacks the tool.
import {mkdirSync, renameSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {homedir} from 'node:os'
import path from 'node:path'
import {getAsset} from 'node:sea'

interface Contents {
  hash: string
  sizes: Record<string, number>
}

function cacheFolder(): string {
  if (process.platform === 'win32') return process.env.LOCALAPPDATA || path.join(homedir(), 'AppData', 'Local')
  return process.env.XDG_CACHE_HOME || path.join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache')
}

const sizeOf = (file: string): number | undefined => statSync(file, {throwIfNoEntry: false})?.size

/** Each file arrives whole, so two first runs can race, and what a disk cleaner has taken comes back. */
function unpack(folder: string, {sizes}: Contents): void {
  for (const [name, size] of Object.entries(sizes)) {
    const file = path.join(folder, name)
    if (sizeOf(file) === size) continue
    const temporary = `${file}.${process.pid}`
    mkdirSync(path.dirname(file), {recursive: true})
    writeFileSync(temporary, new Uint8Array(getAsset(name)))
    try {
      renameSync(temporary, file)
    } catch (error) {
      rmSync(temporary)
      if (sizeOf(file) !== size) throw error
    }
  }
}

const contents = JSON.parse(getAsset('contents', 'utf8')) as Contents
const folder = path.join(cacheFolder(), 'modwright', contents.hash)
try {
  unpack(folder, contents)
} catch (error) {
  process.stderr.write(`mod: Cannot unpack itself into ${folder}: ${error instanceof Error ? error.message : error}\n`)
  process.exit(2)
}
// This script may import nothing from the disk, but a file that it requires may.
const start = path.join(folder, 'start.cjs')
createRequire(start)(start)
