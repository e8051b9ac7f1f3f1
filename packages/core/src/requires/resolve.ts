import path from 'node:path'
import {compareText, Fault, quote, sameName, slipInPath, type Message, type Placed} from '@modwright/source/internal'
import {loadConfig, type Config} from '../config/load-config.ts'
import type {Requirement} from '../config/requirements.ts'
import {valuesOfVars} from '../config/vars.ts'
import {findIgnoringCase, isWithin, realPath, toPosix} from '../disk/paths.ts'
import type {ProjectFile} from '../disk/project-file.ts'
import {statOf} from '../disk/stamp.ts'
import {isProject, type Opened, type Store} from './store.ts'

/** A mod of the graph. */
export interface Resolved extends Opened {
  name: string
  origin: string
  /** Its own mod.yaml, with the vars that it has been given and none of its plugins. */
  config: Config
  /** The entry that first led to it, and the file that has this. */
  entry: Requirement
  file: ProjectFile
  sees: Set<string>
}

const mostDepth = 32

/** Follows `requires` from mod to mod. What is wrong goes on the line of the mod.yaml that says it. */
export class Resolver {
  /** Each comes after all that it requires. */
  readonly mods = new Map<string, Resolved>()
  readonly messages: Message[] = []
  /** What a change must be watched for in, though it has not been read as a folder. */
  readonly sought: string[] = []
  private readonly failed = new Set<string>()

  constructor(
    private readonly top: Config,
    private readonly games: Record<string, URL | string>,
    private readonly store: Store,
  ) {}

  /** Gives the names of all that a mod requires, however indirectly. `chain` has those that have led to it, the project first. */
  async follow(config: Config, chain: string[]): Promise<Set<string>> {
    const seen = new Set<string>()
    // By name, so that the order of the list changes nothing. One with no path may be found through the others.
    for (const entry of config.requirements.toSorted(
      (left, right) => Number(!left.path) - Number(!right.path) || compareText(left.name, right.name),
    )) {
      const {name, place} = entry
      if (chain.includes(name))
        config.file.complain(
          place,
          `These mods require each other in a circle: ${[...chain.slice(chain.indexOf(name)), name].map(quote).join(', which requires ')}.`,
          'Move what they share into a mod that requires neither.',
        )
      else if (chain.length > mostDepth)
        config.file.complain(place, `More than ${mostDepth} mods require each other in a row.`)
      else if (!this.mods.has(name) && !this.failed.has(name)) await this.add(entry, config, chain)
      const found = chain.includes(name) ? undefined : this.mods.get(name)
      if (!found) continue
      await this.checkFit(entry, config, found)
      for (const each of [name, ...found.sees]) seen.add(each)
    }
    return seen
  }

  private async add(entry: Requirement, requirer: Config, chain: string[]): Promise<void> {
    const {name} = entry
    // The project has the last word on where a mod is.
    const own = this.top.requirements.find((each) => each.name === name && each.path)
    const [named, by] = own ? [own, this.top] : [entry, requirer]
    this.failed.add(name)
    const origin = this.locate(named, by)
    const opened = origin && (await this.open(named, by, origin))
    const config = opened && (await this.read(named, by, opened, this.varsFor(entry, requirer)))
    if (!origin || !opened || !config) return
    const told = config.file.messages.length
    const sees = await this.follow(config, [...chain, name])
    this.messages.push(...config.file.messages.slice(told))
    this.failed.delete(name)
    this.mods.set(name, {...opened, name, origin, config, entry: named, file: by.file, sees})
  }

  private locate({name, place, path: written}: Requirement, by: Config): string | undefined {
    const {top} = this
    const sayWhere = `Say where it is in your own mod.yaml, under \`requires\`: \`${name}: {path: …}\`.`
    if (!written)
      return by.file.complain(
        place,
        `Nothing says where the mod ${quote(name)} is.`,
        by === top ? 'Give it a `path`.' : sayWhere,
      )
    const named = path.resolve(by.root, written.value.replaceAll('\\', '/'))
    const origin = findIgnoringCase(named)
    this.sought.push(named, path.join(named, 'mod.yaml'))
    const refuse = (text: string, fix?: string): undefined => by.file.complain(written.place, text, fix)
    if (origin === undefined)
      return refuse(
        `The mod ${quote(name)} is not at ${quote(written.value)}.`,
        by === top ? (slipInPath(written.value) ?? 'The path counts from the folder of mod.yaml.') : sayWhere,
      )
    if (top.base.folders.some((folder) => realPath(folder) === realPath(origin)))
      return refuse(`${quote(written.value)} is the base.`, 'Require the mod that was installed into it.')
    // A stranger's mod.yaml must not be able to put just any folder of this computer into a release.
    if (by !== top && !isWithin(realPath(by.root), realPath(origin)) && !isProject(origin))
      return refuse(`${quote(written.value)} lies outside this mod, and is no project.`, sayWhere)
    return origin
  }

  private async open(
    {name, place, path: written}: Requirement,
    by: Config,
    origin: string,
  ): Promise<Opened | undefined> {
    try {
      return await this.store.open(name, origin)
    } catch (error) {
      if (!(error instanceof Fault)) throw error
      return by.file.complain(
        written?.place ?? place,
        error.message,
        statOf(origin)?.isFile()
          ? 'Download it again. If it is a .rar or a .7z, unpack it and name the folder.'
          : undefined,
      )
    }
  }

  /** The project's own word counts before that of a mod in between. */
  private varsFor({name, vars}: Requirement, requirer: Config): [name: string, Placed<string>, Config][] {
    const own = this.top.requirements.find((each) => each.name === name)?.vars
    const given = (values: Requirement['vars'], by: Config): [string, Placed<string>, Config][] =>
      Object.entries(values ?? {}).map(([key, {value, place}]) => {
        const evaluator = by.file.evaluatorWith({values: by.settings.vars ?? {}, choices: by.settings.choices})
        return [key, {value: evaluator.fillText(value, undefined, () => place), place}, by]
      })
    return [...(requirer === this.top ? [] : given(vars, requirer)), ...given(own, this.top)]
  }

  private async read(
    entry: Requirement,
    by: Config,
    {root}: Opened,
    vars: ReturnType<Resolver['varsFor']>,
  ): Promise<Config | undefined> {
    const prefix = `${toPosix(path.relative(this.top.root, root))}/`
    const load = async (values: Record<string, string>): Promise<Config | undefined> => {
      const {config, messages} = await loadConfig(root, this.games, {base: [], isUntrusted: true, prefix, vars: values})
      if (!config) this.messages.push(...messages)
      return config
    }
    const plain = await load({})
    if (!plain) return undefined
    const refuse = (text: string, fix?: string): undefined => by.file.complain(entry.place, text, fix)
    if (plain.gameUrl !== this.top.gameUrl) return refuse(`${quote(entry.name)} is for another game.`)
    if (!sameName(plain.about.name, entry.name))
      return refuse(`The mod that is there is named ${quote(plain.about.name)}.`, 'Require it by that name.')
    if (!isWithin(realPath(root), realPath(plain.src)))
      return refuse(
        `The sources of ${quote(entry.name)} lie outside its folder.`,
        'Require the folder of those sources itself.',
      )
    const fitting = vars.filter(([name, {value, place}, giver]) => {
      try {
        return valuesOfVars(plain.about.vars, {[name]: value})
      } catch (error) {
        if (!(error instanceof Fault)) throw error
        return giver.file.complain(
          place,
          error.message
            .replace('mod.yaml has', `${quote(entry.name)} has`)
            .replace('List it under `vars:`.', '')
            .trim(),
        )
      }
    })
    return fitting.length > 0 ? load(Object.fromEntries(fitting.map(([name, {value}]) => [name, value]))) : plain
  }

  private async checkFit(entry: Requirement, requirer: Config, {config}: Resolved): Promise<void> {
    const {name, version: wanted} = entry
    const {complain} = requirer.file
    const given = this.varsFor(entry, requirer)
    for (const [key, {value, place}, giver] of given) {
      const [, actual] = Object.entries(config.settings.vars ?? {}).find(([each]) => sameName(each, key)) ?? []
      const isSettled = giver === this.top || given.some(([other, , by]) => by === this.top && sameName(other, key))
      if (!isSettled && actual !== undefined && !sameName(actual, value))
        complain(
          place,
          `Another mod needs ${quote(name)} with ${key} at ${quote(actual)}.`,
          `Choose in your own mod.yaml, under \`requires\`: \`${name}: {vars: {${key}: …}}\`.`,
        )
    }
    if (!wanted) return
    const {default: semver} = await import('semver')
    const {version} = config.about
    const number = version === undefined ? null : (semver.valid(version, {loose: true}) ?? semver.coerce(version))
    if (semver.validRange(wanted.value, {loose: true}) === null)
      complain(
        wanted.place,
        `${quote(wanted.value)} is no range of versions.`,
        'Write one such as ^1.2.0, which takes any from 1.2.0 to below 2.',
      )
    else if (!number) complain(wanted.place, `${quote(name)} states no version.`, 'Leave out `version`.')
    else if (!semver.satisfies(number, wanted.value, {loose: true, includePrerelease: true}))
      complain(
        wanted.place,
        `This needs ${quote(name)} in version ${wanted.value}, and it is ${version}.`,
        'Get a version that fits, or widen the range.',
      )
  }
}
