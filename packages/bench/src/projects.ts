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

/** The install as the sources of a project, with its old findings in a baseline. */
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
  const renamed = (text: string, copy: number): string => text.replace(/^\s*nickname *= *\w+/gim, `$&_c${copy}`)

  /** Copies the file that some lines name, and gives those lines naming the copy. */
  function clone(lines: string, folder: string, copy: number, rename: (text: string) => string): string {
    const named = /= *(\S+)\.ini/i.exec(lines)?.[1] ?? ''
    const file = byPath.get(`${folder}\\${named}.ini`.toLowerCase())
    if (file === undefined) return ''
    writeFileSync(file.replace(/\.ini$/i, `_c${copy}.ini`), rename(read(file)), 'latin1')
    return `\n${renamed(lines, copy).replace(`${named}.`, `${named}_c${copy}.`)}`
  }

  const listed: string[] = []
  for (let copy = 1; copy < 10; copy++) {
    // Zones keep their names, by which the fields of asteroids know them.
    const objectsRenamed = (text: string): string =>
      text.replace(/^\[object\][^[]*/gim, (section) => renamed(section, copy))
    for (const section of systems)
      appendFileSync(universe, clone(section, 'data\\universe', copy, objectsRenamed), 'latin1')
    for (const line of equipment) listed.push(clone(line, 'data', copy, (text) => renamed(text, copy)))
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
