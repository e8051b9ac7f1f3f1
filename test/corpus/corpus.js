import {readFileSync} from 'node:fs'
import path from 'node:path'
import {folderWith} from '../folders.js'

export const corpus = process.env.MOD_CORPUS && path.resolve(process.env.MOD_CORPUS)
export const bmod = corpus && path.join(corpus, 'bmod')

export const retail = corpus && path.join(corpus, 'retail')
export const original = (name) => readFileSync(path.join(bmod, name))

/** A project whose sources are a folder of the corpus, read in place. */
export function projectOf(folder, more = '') {
  return folderWith({
    'mod.yaml': `name: corpus\ngame: freelancer\nsrc: ${JSON.stringify(path.join(corpus, folder))}\n${more}`,
  })
}

/** Whether two INI values are the same to the game, which reads a number as an integer or as a 32-bit float. */
function sameValue(left, right) {
  if (left === right) return true
  const [first, second] = [Number(left), Number(right)]
  if (left === '' || right === '' || Number.isNaN(first)) return false
  return /^-?\d+$/.test(right)
    ? (first | 0) === second || first === second
    : Object.is(Math.fround(first), Math.fround(second))
}

export function sameSections(left, right) {
  if (!Array.isArray(left)) return sameValue(left, right)
  return (
    Array.isArray(right) &&
    // BINI spells out what text leaves unsaid.
    right.slice(left.length).every((filled) => ['0', 'true', ''].includes(filled)) &&
    left.every((part, index) => index < right.length && sameSections(part, right[index]))
  )
}
