import {readFileSync} from 'node:fs'
import {
  hashOf,
  languageName,
  languageVar,
  query,
  statOf,
  type ManagerArchive,
  type Packable,
  type Rebuild,
  type Settings,
  type Var,
} from '@modwright/core/internal'
import {
  listedSlots,
  modelOf,
  ownDllName,
  ownTextsOf,
  placedTexts,
  startupFile,
} from '@modwright/freelancer-model/internal'
import {idsPerDll} from '@modwright/plugin-dll/internal'
import {lackingCharacter, limits, quote, remember, sameName} from '@modwright/source/internal'
import {isIniPath} from '../formats/ini-source.ts'
import {slotFor} from '../link/own-slot.ts'
import {normal, Unapplied} from './find-lines.ts'
import {GeneratedTexts, managerLines, type OwnId} from './script-lines.ts'
import {meanTheSame, NoSurePlace, tryEdits, writeEdits} from './write-edits.ts'
import {writeScript, type ScriptBody} from './write-script.ts'

/** One build, as far as a script is made of it. */
interface Sample {
  /** The lines of each INI file, and a hash of each other file. */
  files: Map<string, string[] | string>
  texts: OwnId[]
}

const isOwnDll = (path: string, {name}: Settings): boolean =>
  path.toLowerCase().replace(/-\d+\.dll$/, '.dll') === `exe/${ownDllName(name, 0).toLowerCase()}` ||
  sameName(path, `EXE/${ownDllName(name, 0)}`)

function sampleOf({world, files, amendments}: Packable): Sample {
  const {settings} = world
  const {texts} = modelOf(world)
  const firstOwn = slotFor(texts.slots ?? [], ownDllName(settings.name, 0)) * idsPerDll
  // As they ship, which may be in another language.
  const placed = placedTexts(amendments)
  const shipped = query((slot: number) => {
    const dll = texts.slots?.[slot]?.path ?? `EXE/${ownDllName(settings.name, slot - firstOwn / idsPerDll)}`
    return new Map(placed.inSlot(slot, dll).map(([table, id, value]) => [`${table}${id}`, value]))
  })
  const contentOf = (path: string, file: string): string[] | string =>
    isIniPath(path)
      ? managerLines(readFileSync(file), settings.codePage)
      : (statOf(file)?.size ?? 0) > limits.parsedFileBytes
        ? String(statOf(file)?.size)
        : hashOf(readFileSync(file))
  return {
    files: new Map(
      files.filter(([path]) => !isOwnDll(path, settings)).map(([path, file]) => [path, contentOf(path, file)]),
    ),
    texts: ownTextsOf(world)
      .map(({id, key = '', table, value}) => ({
        id: id ?? texts.ids.get(key.toLowerCase()) ?? 0,
        table,
        value,
        isPinned: id !== undefined,
      }))
      .filter(({id}) => id >= firstOwn)
      .map((text) => ({
        ...text,
        value: shipped(Math.floor(text.id / idsPerDll)).get(`${text.table}${text.id}`) ?? text.value,
      })),
  }
}

/** Beyond this many builds, options are not tried in pairs. */
const mostPairs = 24

class Packer {
  readonly notes: string[] = []
  readonly body: ScriptBody = {options: [], cards: new Map(), edits: []}
  /** The files that edits stand for, and the lines that each is left with. */
  readonly edited = new Map<string, string[]>()
  readonly whole = new Map<string, string>()
  readonly texts: GeneratedTexts
  private readonly ofBase = new Map<string, string[]>()
  private readonly sample: Sample
  private readonly settings: Settings

  constructor(private readonly release: Packable) {
    this.settings = release.world.settings
    this.sample = sampleOf(release)
    this.texts = new GeneratedTexts(this.sample.texts, this.settings.codePage, this.body.cards)
    for (const [path, lines] of this.sample.files) {
      const unit = release.world.view.get(path)
      if (unit?.source?.own && this.baseLines(path)) this.whole.set(path, 'the mod has the whole file, and no patch')
      else if (typeof lines === 'string' && release.world.before?.view.get(path))
        this.whole.set(path, 'only INI files can be edited')
    }
    // A file that turns out to go whole fixes the ids in it, and that can change the edits of the others.
    for (let known = -1; known !== this.whole.size;) {
      known = this.whole.size
      this.writeAll()
    }
  }

  private baseLines(path: string): string[] | undefined {
    const {view, before} = this.release.world
    const source = [view.get(path)?.source, before?.view.get(path)?.source].find((each) => each && !each.own)
    if (!source || !isIniPath(path)) return undefined
    return remember(this.ofBase, path, () => managerLines(readFileSync(source.file), this.settings.codePage))
  }

  private targetOf(path: string, lines: string[], texts: GeneratedTexts): string[] {
    const isListing = (line: string): boolean =>
      /^dll=/.test(normal(line)) && isOwnDll(`EXE/${normal(line).slice('dll='.length)}`, this.settings)
    return texts.inLines(
      sameName(path, startupFile) && this.texts.fixed.size === 0 ? lines.filter((line) => !isListing(line)) : lines,
    )
  }

  private writeAll(): void {
    const inis = [...this.sample.files].flatMap(([path, lines]) =>
      typeof lines === 'string' ? [] : {path, lines, base: this.whole.has(path) ? undefined : this.baseLines(path)},
    )
    for (const {path, lines, base} of inis) this.texts.survey(path, lines, !base)
    const {world} = this.release
    const slots = listedSlots(world) ?? []
    const addsDll =
      slots.some(({isAdded}) => isAdded) || slots.length > ((world.before && listedSlots(world.before)) ?? slots).length
    if (this.texts.fixed.size > 0 || addsDll) this.texts.fixAll('the mod adds a DLL to the game')
    else if (this.whole.has(world.view.get(startupFile)?.path ?? '')) this.texts.fixAll(`${startupFile} goes whole`)
    this.body.edits = []
    this.body.cards.clear()
    this.edited.clear()
    for (const {path, lines, base} of inis) {
      try {
        const written = base && writeEdits(base, this.targetOf(path, lines, this.texts))
        if (
          written?.edits.some(({source}) => source.some((line) => /<\/?(source|dest|section|data)\b|<!--/i.test(line)))
        )
          throw new NoSurePlace('a line of it looks like a tag of the script')
        if (written) this.edited.set(path, written.result)
        for (const edit of written?.edits ?? []) this.body.edits.push({path, ...edit})
      } catch (error) {
        if (!(error instanceof NoSurePlace)) throw error
        this.whole.set(path, error.message)
      }
    }
  }

  /** What each file is for a player who has made another choice. */
  private targetsOf(other: Sample): Map<string, string[]> {
    const texts = new GeneratedTexts(other.texts, this.settings.codePage, this.body.cards)
    for (const [id, why] of this.texts.fixed) texts.fixed.set(id, why)
    for (const [path, lines] of other.files) if (typeof lines !== 'string') texts.survey(path, lines, false)
    if (texts.fixed.size > 0) texts.fixAll('')
    const fixedOf = (sample: Sample, {fixed}: GeneratedTexts): string =>
      JSON.stringify(sample.texts.filter(({id}) => fixed.has(id)))
    if (fixedOf(other, texts) !== fixedOf(this.sample, this.texts))
      throw new NoSurePlace("it changes a text in the mod's own DLL")
    const targets = new Map<string, string[]>()
    for (const path of new Set([...this.sample.files.keys(), ...other.files.keys()])) {
      const [usual, lines] = [this.sample, other].map(({files}) => files.get(path) ?? this.baseLines(path))
      if (Array.isArray(usual) && Array.isArray(lines)) targets.set(path, this.targetOf(path, lines, texts))
      else if (usual !== lines) throw new NoSurePlace(`it adds or changes ${path} as a whole`)
    }
    return targets
  }

  private installed(path: string): string[] {
    const lines = this.sample.files.get(path)
    return this.edited.get(path) ?? (Array.isArray(lines) ? lines : (this.baseLines(path) ?? []))
  }

  /** The languages that differ from the first in nothing but texts which the manager numbers. */
  async languageChoice({about, languages}: Packable, rebuild: Rebuild): Promise<Record<string, Var>> {
    const offered: string[] = []
    for (const code of languages) {
      try {
        const sample = await rebuild({[languageVar]: code}, sampleOf)
        if (sample && this.targetsOf(sample)) offered.push(code)
      } catch (error) {
        if (!(error instanceof NoSurePlace)) throw error
        this.notes.push(
          `Players cannot choose ${quote(code)} in the manager: ${error.message}. They need the archive of that language.`,
        )
      }
    }
    const choices = [about.language, ...offered].map((code): [string, string] => [
      code,
      lackingCharacter(languageName(code), this.settings.codePage) ? code : languageName(code),
    ])
    return offered.length > 0 ? {[languageVar]: {value: about.language, title: 'Language', choices}} : {}
  }

  async offerOptions(vars: Record<string, Var>, rebuild: Rebuild): Promise<void> {
    const offered: {name: string; value: string; edits: ScriptBody['edits']}[] = []
    let pairs = 0
    for (const [name, {title = name, choices, value: usual}] of Object.entries(vars)) {
      if (!choices) continue
      const isUsual = ([value]: [string, string]): boolean => value === (this.settings.vars?.[name] ?? usual)
      const others = choices.filter((choice) => !isUsual(choice))
      const targetsFor = async (set: Record<string, string>): Promise<Map<string, string[]>> => {
        const sample = await rebuild(set, sampleOf)
        if (!sample)
          throw new NoSurePlace(
            `the mod has errors with ${Object.entries(set)
              .map((pair) => pair.join('='))
              .join(' and ')}`,
          )
        return this.targetsOf(sample)
      }
      try {
        const made: typeof offered = []
        for (const [index, [value]] of others.entries()) {
          const option = `${this.body.options.length + 1}:${index + 2}`
          const edits = [...(await targetsFor({[name]: value}))].flatMap(([path, target]) =>
            meanTheSame(target, this.installed(path))
              ? []
              : writeEdits(this.installed(path), target).edits.map((edit) => ({...edit, path, option})),
          )
          for (const earlier of offered) {
            const share = earlier.edits.some(({path}) => edits.some((edit) => edit.path === path))
            if (pairs++ >= mostPairs && !share) continue
            if (
              !this.leadTo(
                [...earlier.edits, ...edits],
                await targetsFor({[earlier.name]: earlier.value, [name]: value}),
              )
            )
              throw new NoSurePlace(`what it does depends on ${quote(earlier.name)}`)
          }
          made.push({name, value, edits})
        }
        offered.push(...made)
        this.body.edits.push(...made.flatMap(({edits}) => edits))
        this.body.options.push({title, items: [...choices.filter(isUsual), ...others].map(([, item]) => item)})
      } catch (error) {
        if (!(error instanceof NoSurePlace)) throw error
        this.notes.push(
          `Players cannot choose ${quote(name)} in the manager: ${error.message}. It stays ${quote(this.settings.vars?.[name] ?? usual)}.`,
        )
      }
    }
  }

  private leadTo(edits: ScriptBody['edits'], targets: Map<string, string[]>): boolean {
    try {
      return [...targets].every(([path, target]) => {
        const ofFile = edits.filter((edit) => edit.path === path)
        return meanTheSame(tryEdits(this.installed(path), ofFile), target)
      })
    } catch (error) {
      if (error instanceof Unapplied) return false
      throw error
    }
  }
}

/** The `.flmod` of a release. */
export async function pack(release: Packable, rebuild: Rebuild): Promise<ManagerArchive> {
  const {about, world, files} = release
  const {settings} = world
  if (settings.options.flmm !== 'edits' || files.some(([path]) => sameName(path, 'script.xml'))) {
    const note =
      'The .flmod has whole files, which undo other mods. With `flmm: edits` in mod.yaml it edits them, and has the name that the manager opens.'
    return {
      extension: 'flmod',
      without: [],
      files: {'script.xml': writeScript(about, settings)},
      notes: settings.options.flmm ? [] : [note],
    }
  }
  const packer = new Packer(release)
  await packer.offerOptions({...about.vars, ...(await packer.languageChoice(release, rebuild))}, rebuild)
  const {fixed} = packer.texts
  const dlls = files.map(([path]) => path).filter((path) => isOwnDll(path, settings))
  const cost =
    "Its ids hold only while no other mod's DLL is listed before it, so players must activate this mod first."
  const notes = [
    ...[...packer.whole].map(([path, why]) => `${path} goes whole, and undoes other mods' changes to it: ${why}.`),
    ...(fixed.size > 0
      ? [
          `${dlls.join(' and ')} ships with all ${fixed.size} of the texts, because of ${[...fixed][0]?.join(': ')}. ${cost}`,
        ]
      : []),
    ...packer.notes,
  ]
  const without = [
    ...packer.edited.keys(),
    ...(fixed.size === 0 && !packer.whole.has(world.view.get(startupFile)?.path ?? '') ? dlls : []),
  ]
  return {extension: 'zip.flmod', without, files: {'script.xml': writeScript(about, settings, packer.body)}, notes}
}
