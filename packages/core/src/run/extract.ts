import path from 'node:path'
import {Fault, listed, Message, quote} from '@modwright/source/internal'
import {cataloguesIn, languageFolder, languagePattern, spellLanguage} from '../config/languages.ts'
import type {Config} from '../config/load-config.ts'
import {statOf} from '../disk/stamp.ts'
import {writeAtomically} from '../disk/write-atomically.ts'
import type {ModName} from '../game/mods.ts'
import {theGame, type Translatable} from '../game/translation.ts'
import {sourceAt} from '../translation/catalogues.ts'
import {flagsOf, openPo, type PoFile} from '../translation/read-po.ts'
import {saySame, updatedEntries, writePo} from '../translation/update-po.ts'
import {analyse} from './analyse.ts'
import type {Session} from './session.ts'

export interface Extracted {
  /** From the project's folder. */
  file: string
  isWritten: boolean
  counts: Record<'texts' | 'translated' | 'fuzzy' | 'obsolete', number>
}

/** In this header a file remembers whose texts it has beside the mod's own. */
const alsoHeader = 'X-Modwright-Also'
const mostVariants = 24

/** Throws the mod's errors, with which some texts may be missing. */
async function textsIn(session: Session, owners: Set<ModName>): Promise<Translatable[]> {
  return session.withSoundConfig(undefined, async (config) => {
    if (!config.game.translator) throw new Fault("This game's mods cannot be translated.")
    const {world, result} = await analyse(session.newRun(config, []), {})
    const ruinous = result.messages.filter(({ruleId, file}) => config.rules.get(ruleId)?.fatal && !/\.po$/i.test(file))
    if (ruinous.length > 0) throw Fault.of(ruinous)
    return (await config.game.translator()).textsOf(world, owners.has(theGame)).filter(({owner}) => owners.has(owner))
  })
}

/** With those that only another choice of a var brings in. */
async function allTexts(session: Session, {about}: Config, owners: Set<ModName>): Promise<Translatable[]> {
  const variants = Object.entries(about.vars).flatMap(([name, {value, choices = []}]) =>
    choices.filter(([choice]) => choice !== value).map(([choice]) => ({[name]: choice})),
  )
  let texts = await textsIn(session, owners)
  for (const vars of variants.slice(0, mostVariants)) {
    const other = session.withVars(vars, session.workFolder)
    texts = texts.concat(await textsIn(other, owners).finally(() => other.close()))
  }
  return texts
}

function ownersAmong(names: string[], {required}: Config): string[] {
  const known = ['game', ...required.map(({mod}) => mod.name)]
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new Fault(`No mod ${quote(unknown)} is required. --also takes ${listed(known, 'or')}.`)
  return names
}

function newHeaders({about}: Config, language: string): PoFile['headers'] {
  // No clock may reach the file, and the translator's editor fills in these three.
  const unknown = {'PO-Revision-Date': '', 'Last-Translator': '', 'Language-Team': ''}
  return {
    'Project-Id-Version': about.name,
    ...unknown,
    Language: language,
    'MIME-Version': '1.0',
    'Content-Type': '',
    'Content-Transfer-Encoding': '8bit',
    'X-Source-Language': about.language,
  }
}

/** Writes `lang/<language>.po`, or brings it up to date. `also` names required mods, or `game`. */
export async function extractTexts(session: Session, code: string, also: string[]): Promise<Extracted> {
  const {root, disk} = session
  if (!languagePattern.test(code))
    throw new Fault(`${quote(code)} is no code of a language. Use one such as de, ru or pt_BR.`)
  const language = spellLanguage(code)
  const config = await session.withSoundConfig(undefined, async (each) => each)
  if (language === config.about.language && also.length === 0 && !cataloguesIn(root, disk).has(language))
    throw new Fault(`The mod is written in ${language}. If it is not, say so with \`language:\` in mod.yaml.`)
  const source = sourceAt(
    root,
    cataloguesIn(root, disk).get(language) ?? path.join(languageFolder(root), `${language}.po`),
  )
  const read = async (): Promise<PoFile> => {
    const file = statOf(source.file)
      ? await openPo(source.file)
      : {headers: {}, entries: [], headerComments: undefined, eol: '\n'}
    if ('rule' in file) throw Fault.of([new Message(file, source)])
    return file
  }

  const remembered = (await read()).headers[alsoHeader]?.split(/[,\s]+/).filter(Boolean) ?? []
  const others = [
    ...new Set([
      ...remembered,
      ...ownersAmong(
        also.map((name) => name.toLowerCase()),
        config,
      ),
    ]),
  ].sort()
  const texts = await allTexts(
    session,
    config,
    new Set([undefined, ...others.map((name) => (name === 'game' ? theGame : name))]),
  )
  // It is read again, because a translator may have saved it meanwhile.
  const old = await read()
  const entries = updatedEntries(old.entries, texts)
  const isWritten = !statOf(source.file) || others.length > remembered.length || !saySame(old.entries, entries)
  const headers = {
    ...newHeaders(config, language),
    ...old.headers,
    ...(others.length > 0 && {[alsoHeader]: others.join(', ')}),
  }
  if (isWritten) writeAtomically(source.file, writePo({...old, headers, entries}, (await import('gettext-parser')).po))

  const live = entries.filter(({isObsolete}) => !isObsolete)
  const fuzzy = live.filter((entry) => entry.msgstr[0] && flagsOf(entry).includes('fuzzy')).length
  const translated = live.filter(({msgstr}) => msgstr[0]).length - fuzzy
  return {
    file: source.name,
    isWritten,
    counts: {texts: live.length, translated, fuzzy, obsolete: entries.length - live.length},
  }
}
