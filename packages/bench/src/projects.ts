import {appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {mod} from './measure.ts'

export function filesBelow(folder: string): string[] {
  return readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .map((name) => path.join(folder, name))
    .sort()
}

export function find(folder: string, ending: RegExp): string {
  const file = filesBelow(folder).find((name) => ending.test(name.replaceAll(path.sep, '/')))
  if (file === undefined) throw new Error(`Nothing in ${folder} matches ${ending}.`)
  return file
}

/** The install as the sources of a project, with its old diagnostics in a baseline. */
export function projectOf(install: string, root: string, change?: (src: string) => void): string {
  cpSync(install, path.join(root, 'src'), {recursive: true})
  writeFileSync(path.join(root, 'mod.yaml'), 'name: bench\ngame: freelancer\n')
  change?.(path.join(root, 'src'))
  mod('-C', root, 'check', '--update-baseline')
  return root
}

/** Adds nine copies of each system and each equipment file, under new names. */
export function cloneTenfold(src: string): void {
  const byPath = new Map(
    filesBelow(src).map((file) => [path.relative(src, file).replaceAll('/', '\\').toLowerCase(), file]),
  )
  const read = (file: string): string => readFileSync(file, 'latin1')
  const startup = find(src, /exe\/freelancer\.ini$/i)
  const universe = find(src, /data\/universe\/universe\.ini$/i)
  const systems = read(universe)
    .split(/^(?=\[)/m)
    .filter((section) => /^\[system\]/i.test(section))
  const equipment = read(startup).match(/^equipment *=.*/gim) ?? []

  /** Copies the file that a line names, with its fields of asteroids, and gives the line naming the copy. */
  function clone(line: string, folder: string, copy: number, outer?: {names: Set<string>; suffix: string}): string {
    const named = /= *(\S+)\.ini/i.exec(line)?.[1] ?? ''
    const file = byPath.get(`${folder}\\${named}.ini`.toLowerCase())
    if (file === undefined) return line
    const text = read(file)
    const defined = [...text.matchAll(/^\s*nickname *= *(\w+)/gim)].map(([, name = '']) => name.toLowerCase())
    const {names, suffix} = outer ?? {names: new Set(defined), suffix: `_c${copy}`}
    const inner = {names, suffix: `_${path.basename(file, '.ini')}${suffix}`}
    const cloned = text
      .replace(/(?<=[=,] *)\w+(?= *(?:[,;\t\r]|$))/gm, (word) =>
        names.has(word.toLowerCase()) ? `${word}_c${copy}` : word,
      )
      .replace(/^file *= *solar\\(asteroids|nebula)\\.*/gim, (field) =>
        outer ? field : clone(field, 'data', copy, inner),
      )
    writeFileSync(file.replace(/\.ini$/i, `${suffix}.ini`), cloned, 'latin1')
    return line.replace(`${named}.`, `${named}${suffix}.`)
  }

  const listed: string[] = []
  for (let copy = 1; copy < 10; copy++) {
    for (const section of systems) {
      const renamed = section.replace(/^\s*nickname *= *\w+/im, `$&_c${copy}`)
      appendFileSync(universe, `\n${clone(renamed, 'data\\universe', copy)}`, 'latin1')
    }
    for (const line of equipment) listed.push(`\n${clone(line, 'data', copy)}`)
  }
  writeFileSync(
    startup,
    read(startup).replace(/^equipment *=.*/im, (line) => line + listed.join('')),
    'latin1',
  )
}

/** Gives a function that saves a system with one more zone at its top, so that every line below it moves. */
export function systemEditor(root: string): () => void {
  const file = find(path.join(root, 'src'), /systems\/li01\/li01\.ini$/i)
  let count = 0
  return () => {
    const zone = `[Zone]\nnickname = Zone_bench_${process.hrtime.bigint()}\npos = 0, 0, ${count++}\nshape = SPHERE\nsize = 9\n\n`
    writeFileSync(file, zone + readFileSync(file, 'latin1'), 'latin1')
  }
}
