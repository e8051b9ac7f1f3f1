import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {filesIn} from '../folders.js'
import {readIni} from '../formats.js'

export const all = (section, key) =>
  section.slice(1).flatMap(([name, ...values]) => (name.toLowerCase() === key ? [values] : []))
export const get = (section, key) => all(section, key)[0]
export const first = (section, key) => get(section, key)?.[0]?.toLowerCase()

/** A game's folder, or an output over one, read with no help from the model. Paths count from DATA. */
export class GameFolder {
  #read = new Map()
  #files

  constructor(root, below) {
    this.#files = new Map([
      ...(below ? below.#files : []),
      ...(existsSync(root) ? filesIn(root) : []).map((name) => [name.toLowerCase(), path.join(root, name)]),
    ])
  }

  path(file) {
    return this.#files.get(path.posix.join('data', file.replaceAll('\\', '/').toLowerCase()))
  }

  sections(file, heading) {
    if (!this.#read.has(file)) this.#read.set(file, readIni(readFileSync(this.path(file))))
    return this.#read.get(file).filter(([name]) => !heading || name.toLowerCase() === heading.toLowerCase())
  }

  /** `kind` is a key of freelancer.ini. */
  of(kind, heading) {
    return all(this.sections('../EXE/freelancer.ini', 'Data')[0], kind).flatMap(([file]) =>
      this.sections(file, heading),
    )
  }

  named(file, heading, nickname) {
    return this.sections(file, heading).find((each) => first(each, 'nickname') === nickname.toLowerCase())
  }

  find(kind, nickname) {
    if (!this.#read.has(kind))
      this.#read.set(kind, new Map(this.of(kind).map((each) => [first(each, 'nickname'), each])))
    return this.#read.get(kind).get(nickname.toLowerCase())
  }

  system(nickname, heading) {
    return this.sections(`UNIVERSE/${first(this.named('UNIVERSE/universe.ini', 'System', nickname), 'file')}`, heading)
  }

  /** An [MBase], and the sections below it. */
  society(nickname) {
    const sections = this.sections('MISSIONS/mbases.ini')
    const start = sections.indexOf(this.named('MISSIONS/mbases.ini', 'MBase', nickname))
    const end = sections.findIndex(([name], index) => index > start && /^mbase$/i.test(name))
    return start < 0 ? undefined : sections.slice(start, end < 0 ? undefined : end)
  }
}
