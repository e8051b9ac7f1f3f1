import {addsNew, pushTo} from '@modwright/source/internal'
import type {GetTextTranslations, po as Po} from 'gettext-parser'
import type {ModName} from '../game/mods.ts'
import {theGame, type Translatable} from '../game/translation.ts'
import {flagsOf, keyOfEntry, type PoEntry, type PoFile} from './read-po.ts'

/** The game's own texts stand apart, so that translating a word of the mod changes no text of the game. */
export const contextFor = (owner: ModName): string | undefined => (owner === theGame ? 'game' : undefined)

/** Beyond this, the places of one text help nobody. */
const mostPlaces = 20

const isTranslated = ({msgstr}: PoEntry): boolean => msgstr.some(Boolean)
const aboutsOf = ({comments}: PoEntry): string[] => comments?.extracted?.split('\n') ?? []
const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/[\p{L}\d]+/gu))

function entriesFor(texts: Translatable[]): PoEntry[] {
  const byKey = new Map<string, Translatable[]>()
  for (const each of texts) pushTo(byKey, keyOfEntry({msgctxt: contextFor(each.owner), msgid: each.text}), each)
  const lines = (all: (string | undefined)[]): string =>
    [...new Set(all)].filter(Boolean).slice(0, mostPlaces).join('\n').replaceAll('\r', '')
  return [...byKey.values()].map((uses) => {
    const {text, owner} = uses[0] as Translatable
    const comments = {
      extracted: lines(uses.map(({about}) => about.replace(/\s+/g, ' '))),
      reference: lines(uses.map(({where}) => where)),
    }
    return {msgctxt: contextFor(owner), msgid: text, msgstr: [''], comments, isObsolete: false, line: 0}
  })
}

/** Finds the translation that a reworded text had. */
class Predecessors {
  private readonly byAbout = new Map<string, PoEntry[]>()
  private readonly byWord = new Map<string, PoEntry[]>()
  private readonly words = new Map<PoEntry, Set<string>>()

  constructor(
    old: PoEntry[],
    isGone: (entry: PoEntry) => boolean,
    isStill: (entry: PoEntry, about: string) => boolean,
  ) {
    for (const entry of old.filter(isTranslated)) {
      this.words.set(entry, wordsOf(entry.msgid))
      for (const about of aboutsOf(entry)) if (!isStill(entry, about)) pushTo(this.byAbout, about, entry)
      for (const word of isGone(entry) ? wordsOf(entry.msgid) : []) pushTo(this.byWord, word, entry)
    }
  }

  /** The likest of those that stood for the same thing, or else one that has gone and has most of its words. */
  of(entry: PoEntry): PoEntry | undefined {
    const words = wordsOf(entry.msgid)
    const likest = (candidates: PoEntry[], least: number): PoEntry | undefined => {
      let [best, most]: [PoEntry | undefined, number] = [undefined, least]
      for (const candidate of new Set(candidates.slice(0, 200))) {
        const theirs = this.words.get(candidate) as Set<string>
        const likeness = (2 * [...words].filter((word) => theirs.has(word)).length) / (words.size + theirs.size || 1)
        if (likeness > most && candidate.msgctxt === entry.msgctxt) [best, most] = [candidate, likeness]
      }
      return best
    }
    // Rare words say the most, and keep the search short.
    const sharing = [...words]
      .map((word) => this.byWord.get(word) ?? [])
      .filter(({length}) => length > 0)
      .sort((left, right) => left.length - right.length)
    return (
      likest(
        aboutsOf(entry).flatMap((about) => this.byAbout.get(about)?.slice(0, 200) ?? []),
        -1,
      ) ??
      likest(
        sharing.slice(0, 3).flatMap((each) => each.slice(0, 20)),
        0.6,
      )
    )
  }
}

/** The entries that a file must have for some texts. A translation that nothing needs stays, as an obsolete one. */
export function updatedEntries(old: PoEntry[], texts: Translatable[]): PoEntry[] {
  const fresh = entriesFor(texts)
  const wanted = new Map(fresh.map((entry) => [keyOfEntry(entry), entry]))
  const rank = (entry: PoEntry): number => Number(isTranslated(entry)) * 2 + Number(!entry.isObsolete)
  const known = new Map(
    old
      .filter(({msgid_plural}) => !msgid_plural)
      .sort((left, right) => rank(left) - rank(right))
      .map((entry) => [keyOfEntry(entry), entry]),
  )
  const successorOf = (entry: PoEntry): PoEntry | undefined => wanted.get(keyOfEntry(entry))
  const predecessors = new Predecessors(
    old,
    (entry) => !entry.isObsolete && !successorOf(entry),
    (entry, about) =>
      entry.isObsolete || aboutsOf(successorOf(entry) ?? {...entry, comments: undefined}).includes(about),
  )
  const carried = new Set<PoEntry>()
  const live = fresh.map((entry): PoEntry => {
    const same = known.get(keyOfEntry(entry))
    const from = same ?? predecessors.of(entry)
    if (!from) return entry
    carried.add(from)
    const doubt = same
      ? {}
      : {
          flag: [...new Set(['fuzzy', ...flagsOf(from)])].join(', '),
          previous:
            (flagsOf(from).includes('fuzzy') && from.comments?.previous) || `msgid ${JSON.stringify(from.msgid)}`,
        }
    return {...entry, msgstr: from.msgstr, comments: {...from.comments, ...entry.comments, ...doubt}}
  })
  const rest = old.filter((entry) => !carried.has(entry) && (isTranslated(entry) || entry.comments?.translator))
  // gettext refuses a file that has one text twice, also where one of them is obsolete.
  const taken = new Set(wanted.keys())
  const apart = (entry: PoEntry): PoEntry =>
    addsNew(taken, keyOfEntry(entry)) ? entry : apart({...entry, msgctxt: `${entry.msgctxt ?? ''} (older)`.trim()})
  return [
    ...live,
    ...rest.map((entry) =>
      apart({...entry, isObsolete: true, comments: {...entry.comments, extracted: undefined, reference: undefined}}),
    ),
  ]
}

/** Whether two files say the same, however they are wrapped and sorted. */
export function saySame(left: PoEntry[], right: PoEntry[]): boolean {
  const sayingOf = (entry: PoEntry): string => {
    const places = entry.comments?.reference
      ?.replace(/[\u2068\u2069]/g, '')
      .split(/\s+/)
      .sort()
    return JSON.stringify([
      entry.isObsolete,
      keyOfEntry(entry),
      entry.msgstr,
      entry.isObsolete || [aboutsOf(entry).filter(Boolean), places?.filter(Boolean) ?? []],
    ])
  }
  const sayings = new Set(left.map(sayingOf))
  return left.length === right.length && right.every((entry) => sayings.has(sayingOf(entry)))
}

export function writePo({headers, headerComments, entries, eol}: PoFile, po: typeof Po): string {
  const tableOf = (isObsolete: boolean): GetTextTranslations['translations'] => ({
    '': Object.fromEntries(
      entries.flatMap((entry, index) => (entry.isObsolete === isObsolete ? [[`entry ${index}`, entry]] : [])),
    ),
  })
  const translations = {'': {'': {msgid: '', msgstr: [''], comments: headerComments}, ...tableOf(false)['']}}
  const utf8 = {...headers, 'Content-Type': 'text/plain; charset=UTF-8'}
  return String(
    po.compile({charset: 'utf-8', headers: utf8, translations, obsolete: tableOf(true)} as GetTextTranslations, {
      eol: eol as '\n',
    }),
  )
}
