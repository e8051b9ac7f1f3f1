import {existsSync, readdirSync, realpathSync} from 'node:fs'
import path from 'node:path'

export function toPosix(file: string): string {
  return file.split(path.sep).join('/')
}

/** Resolves the links in as much of a path as exists. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file)
  } catch {
    const parent = path.dirname(file)
    return parent === file ? file : path.join(realPath(parent), path.basename(file))
  }
}

export function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative)
}

/** Finds a file as Windows would, whatever the letter case. */
export function findIgnoringCase(file: string): string | undefined {
  if (existsSync(file)) return file
  const parent = path.dirname(file)
  const folder = parent === file ? undefined : findIgnoringCase(parent)
  if (folder === undefined) return undefined
  try {
    const wanted = path.basename(file).toLowerCase()
    const name = readdirSync(folder)
      .sort()
      .find((each) => each.toLowerCase() === wanted)
    return name === undefined ? undefined : path.join(folder, name)
  } catch {
    return undefined
  }
}

/** Nearly every path is like this, which one pass over it tells. */
const plainPath = /^(?:(?!(?:con|prn|aux|nul|com\d|lpt\d)[./])[\w-]+[./])*(?!(?:con|prn|aux|nul|com\d|lpt\d)$)[\w-]+$/i

/** Why Windows cannot hold a path, if it cannot. */
export function unfitForWindows(relative: string): string | undefined {
  if (plainPath.test(relative)) return undefined
  const character = /[<>:"|?*\\\0-\x1f]/.exec(relative)
  if (character) return `it has a ${JSON.stringify(character[0])} in it`
  if (/[. ](\/|$)/.test(relative)) return 'a name in it ends in a dot or a space'
  const device = /(?:^|\/)(con|prn|aux|nul|com[1-9]|lpt[1-9])(?:[./]|$)/i.exec(relative)
  return device ? `${device[1]} is the name of a device` : undefined
}
