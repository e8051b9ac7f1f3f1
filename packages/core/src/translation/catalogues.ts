import path from 'node:path'
import {Fault, listed, Message, placeAt, remember, type Diagnostic, type NamedFile} from '@modwright/source/internal'
import {cataloguesIn} from '../config/languages.ts'
import type {Config} from '../config/load-config.ts'
import type {DiskIndex} from '../disk/disk-index.ts'
import {toPosix} from '../disk/paths.ts'
import {hashOf, type Stamp} from '../disk/stamp.ts'
import {theGame, type Dictionary} from '../game/translation.ts'
import type {Amendments, World} from '../game/world.ts'
import type {ScanCache} from '../scan/cache.ts'
import {flagsOf, keyOfEntry, openPo, type PoEntry} from './read-po.ts'
import {contextFor} from './update-po.ts'

/** A file of translations, as it was last read. */
interface Catalogue {
  source: NamedFile
  stamp: Stamp
  /** Those that are in use, by their keys. */
  entries: Map<string, PoEntry>
  damage: Diagnostic | undefined
  coversGame: boolean
}

/** The languages that a project or a mod that it requires has been translated into. */
export function languagesOf({root, required, about}: Config, disk: DiskIndex): string[] {
  const all = [root, ...required.map((each) => each.root)].flatMap((folder) => [...cataloguesIn(folder, disk).keys()])
  return [...new Set(all)].filter((code) => code !== about.language).sort()
}

export function sourceAt(root: string, file: string): NamedFile {
  return {file, name: toPosix(path.relative(root, file))}
}

/** Reads a project's translations, and keeps them and what has been made of them from run to run. */
export class Catalogues {
  private readonly files = new Map<string, Catalogue>()
  private used: Catalogue[] = []
  private readonly made = new Map<string, Map<string, string>>()

  constructor(
    private readonly disk: DiskIndex,
    private readonly cache: ScanCache,
  ) {}

  get stamps(): [file: string, stamp: Stamp][] {
    return this.used.map(({source, stamp}) => [source.file, stamp])
  }

  /** Gives what link has worked out with its texts in a language, and what is to be said of that. */
  async translate(
    config: Config,
    language: string,
    world: World,
    linked: Amendments,
  ): Promise<{amendments: Amendments; messages: Message[]}> {
    const {about, game, root, required} = config
    const isTranslation = language !== about.language
    // The project's own word counts first.
    const files = [root, ...required.toReversed().map((each) => each.root)].flatMap(
      (folder) => cataloguesIn(folder, this.disk).get(language) ?? [],
    )
    if (isTranslation && (files.length === 0 || !game.translator)) throw new Fault(this.whyNot(config, language))
    this.used = await Promise.all(files.map((file) => this.open(sourceAt(root, file))))
    const damaged = this.used.flatMap(({source, damage}) => (damage ? new Message(damage, source) : []))
    if (damaged.length > 0 || !game.translator || (files.length === 0 && language === 'en'))
      return {amendments: linked, messages: damaged}

    const messages = new Map<string, Message>()
    const tell = (diagnostic: Diagnostic, source: NamedFile): void => {
      const rule = config.rules.get(diagnostic.rule)
      const severity = (rule?.fatal ? undefined : config.levels[diagnostic.rule]) ?? rule?.severity ?? 'error'
      if (severity !== 'off')
        messages.set(`${source.file} ${diagnostic.place} ${diagnostic.rule}`, new Message(diagnostic, source, severity))
    }
    const lacking = {missing: new Set<string>(), fuzzy: new Set<string>()}
    const note = `translated ${language}`
    const known = remember(
      this.made,
      language,
      () => new Map(JSON.parse(this.cache.note(note) ?? '[]') as [string, string][]),
    )
    const made = new Map<string, string>()
    const dictionary: Dictionary = {
      coversGame: this.used.some(({coversGame}) => coversGame),
      find: (text, owner, mayLack) => {
        const key = keyOfEntry({msgctxt: contextFor(owner), msgid: text})
        const found = this.used.flatMap(({source, entries}) =>
          entries.get(key)?.msgstr[0] ? {source, entry: entries.get(key) as PoEntry} : [],
        )
        const {source, entry} = found.find((each) => !flagsOf(each.entry).includes('fuzzy')) ?? {}
        if (source && entry)
          return {
            text: entry.msgstr[0] as string,
            report: (diagnostic) => tell({...diagnostic, place: placeAt(entry.line, 1)}, source),
          }
        return void (mayLack || lacking[found.length > 0 ? 'fuzzy' : 'missing'].add(key))
      },
      async remember(key, work) {
        const hash = hashOf(key)
        const result = made.get(hash) ?? known.get(hash) ?? (await work())
        if (result !== undefined) made.set(hash, result)
        return result
      },
    }
    const amendments = await (await game.translator()).translate(world, linked, dictionary)
    if (this.cache.isKept && [...made.keys()].some((hash) => !known.has(hash)))
      this.cache.setNote(note, JSON.stringify([...made]))
    this.made.set(language, made)

    const [missing, fuzzy] = [lacking.missing.size, lacking.fuzzy.size]
    const text = `${missing + fuzzy} of the texts ${missing + fuzzy === 1 ? 'stays' : 'stay'} as written: ${missing} with no translation, and ${fuzzy} marked as needing work.`
    const fix = `\`mod text extract ${language}\` brings this file up to date, for a translator to fill in.`
    if (isTranslation && missing + fuzzy > 0)
      tell({rule: 'untranslated', place: 0, length: 0, text, fix}, (this.used[0] as Catalogue).source)
    return {amendments, messages: [...messages.values()]}
  }

  private whyNot(config: Config, language: string): string {
    if (!config.game.translator) return "This game's mods cannot be translated."
    const others = languagesOf(config, this.disk)
    return `There is no lang/${language}.po. ${others.length > 0 ? `The mod has ${listed(others)}. ` : ''}\`mod text extract ${language}\` starts one.`
  }

  private async open(source: NamedFile): Promise<Catalogue> {
    const {stamp, trustedStamp} = this.disk.stat(source.file)
    const known = this.files.get(source.file)
    if (known?.stamp === stamp) return known
    const catalogue: Catalogue = {source, stamp: trustedStamp, entries: new Map(), damage: undefined, coversGame: false}
    const read = await openPo(source.file)
    if ('rule' in read) catalogue.damage = read
    for (const entry of 'rule' in read ? [] : read.entries) {
      if (!entry.isObsolete) catalogue.entries.set(keyOfEntry(entry), entry)
      catalogue.coversGame ||= !entry.isObsolete && entry.msgctxt === contextFor(theGame)
    }
    this.files.set(source.file, catalogue)
    return catalogue
  }
}
