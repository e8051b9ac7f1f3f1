import {readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {cachedDataVersionTag, setFlagsFromString} from 'node:v8'
import {Script} from 'node:vm'
import {isMainThread} from 'node:worker_threads'
import {optimiseLess} from './engine-flags.ts'

/** What the bundled script gives: a way to start each of its parts. */
type Parts = Record<string, () => Promise<Record<string, unknown>>>

const url = new URL('./tool.cjs', import.meta.url)
const filename = fileURLToPath(url)
/** Its name follows the engine's version and its present flags. */
const cacheFile = (): string => `${filename}.${cachedDataVersionTag()}.cache`

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cacheFile())
  } catch {
    return undefined
  }
}

/** Compiles every function at once, for the next run with this Node. A folder that is not ours goes without. */
function compileForCache(code: string): Script | undefined {
  const temporary = `${cacheFile()}.${process.pid}`
  try {
    writeFileSync(temporary, '')
    setFlagsFromString('--no-lazy')
    const script = new Script(code, {filename})
    setFlagsFromString('--lazy')
    const save = (): void => {
      writeFileSync(temporary, script.createCachedData())
      renameSync(temporary, cacheFile())
    }
    save()
    // Workers start when a build has set these flags, and the engine takes no cache that was made under others.
    setFlagsFromString(optimiseLess)
    save()
    return script
  } catch {
    rmSync(temporary, {force: true})
    return undefined
  }
}

/** Compiling the tool is a tenth of a small build, and Node 20 keeps no compiled code by itself. */
function load(): Parts {
  const [code, cachedData] = [readFileSync(filename, 'latin1'), readCache()]
  const script = (!cachedData && isMainThread && compileForCache(code)) || new Script(code, {filename, cachedData})
  const run = script.runInThisContext() as (require: NodeJS.Require, url: string) => Parts
  return run(createRequire(url), url.href)
}

export const parts = load()
