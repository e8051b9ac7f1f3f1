import {
  hashOf,
  patchOf,
  theGame,
  type ScannedFile,
  type Translatable,
  type Wordings,
  type World,
} from '@modwright/core/internal'
import {ownTextsOf, type OwnText} from '@modwright/freelancer-model/internal'
import {fromRdl, idsPerDll, toMarkdown, type Table} from '@modwright/plugin-dll/internal'
import {quote, sameName} from '@modwright/source/internal'
import {isStatsCard} from '../formats/ship-stats.ts'
import {textsByNumber} from '../link/dll-texts.ts'
import {modOfText} from '../link/required-slots.ts'

/** One text of the game as the mod leaves it, in the form in which it is translated. */
export interface Phrase extends Translatable {
  table: Table
  /** As it ships when it is not translated. */
  value: string
  /** `runs` is a card that the build has laid out, of which only the words are translated. */
  form: 'name' | 'card' | 'rdl' | 'runs'
  /** What each expression has come to, by what stands between its brackets. */
  values: Record<string, string>
  /** For one that a source has; or else, where it is in which DLL. */
  own?: OwnText
  dll?: [path: string, number: number]
}

const roles: [key: RegExp, role: string][] = [
  [/^ids_short_name$/, 'the short name'],
  [/name$/, 'the name'],
  [/^ids_info_docked$/, 'what a player who has docked reads'],
  [/^ids_info\d?$/, 'the description'],
  [/^rumor/, 'a rumour'],
  [/^(headline|category)$/, 'a headline'],
]
const sectionWords: Record<string, string> = {gf_npc: 'person', group: 'faction', newsitem: 'news'}

function aboutOf({key, id, file, place}: OwnText): string {
  if (key === undefined) return `the game's text ${id}`
  const [section = '', second, third] = key.split('/')
  if (second === undefined) return `the text ${quote(key)}`
  // A section with no nickname has the game's key in second place.
  const roleOf = (word = ''): string | undefined => roles.find(([pattern]) => pattern.test(word))?.[1]
  const [owner, what] =
    third !== undefined && (roleOf(third) || !/^[\da-f]{10}$|\.md$/.test(key.split('/').slice(2).join('/')))
      ? [second, third]
      : [undefined, second]
  const [kind = '', nickname = ''] = file.originAt(place)?.thing?.split(' ') ?? []
  const isThing = [nickname, `${nickname}_base`].some((each) => sameName(each, owner ?? '/'))
  const thing = isThing
    ? `${kind.toLowerCase()} ${nickname}`
    : `${sectionWords[section.toLowerCase()] ?? section.toLowerCase()} ${owner ?? ''}`
  return `${roleOf(what) ?? `the ${what}`} of the ${thing}`.trim()
}

const tidy = (text: string): string => text.replace(/\r\n?/g, '\n').trim()

/** Follows a text back to its template. One of a declaration is filled in two steps, and in two files. */
function wordingOf(text: string, files: Wordings[], steps = 3): Pick<Phrase, 'text' | 'values'> {
  const hash = files.length > 0 ? hashOf(text) : ''
  const wordings = steps > 0 ? files.find(({filled}) => Object.hasOwn(filled, hash)) : undefined
  const [template = '', values = {}] = wordings?.filled[hash] ?? []
  if (!wordings) return {text, values}
  const earlier = wordingOf(wordings.templates[template] as string, files, steps - 1)
  return {text: earlier.text, values: {...earlier.values, ...values}}
}

const isTitleCard = (rdl: string): boolean =>
  /^<RDL><PUSH\/>(<(TRA|JUST) [^<>]*\/>)*<TEXT>[^<]*<\/TEXT><PARA\/><POP\/><\/RDL>$/.test(rdl)

function phraseOf(own: OwnText, world: World): Phrase {
  const {file, place, table, value, markdown} = own
  const declared = file.originAt(place)?.at?.path
  const files = [file.unit.path, declared ?? '']
    .map((path) => world.file(path))
    .flatMap((each) => (each?.data('wordings') as Wordings | undefined) ?? [])
  const {text, values} = wordingOf(markdown ?? value, files)
  const isLaidOut = text === value && (isStatsCard(value) || isTitleCard(value))
  const form = table === 'name' ? 'name' : markdown !== undefined ? 'card' : isLaidOut ? 'runs' : 'rdl'
  return {
    text: form === 'name' ? text : tidy(text),
    values,
    form,
    table,
    value,
    own,
    about: aboutOf(own),
    where: file.describe(place),
    owner: modOfText(own),
  }
}

/** A card of a DLL is given as Markdown, unless that cannot say it. */
function phrasesOfDll(dll: ScannedFile, slot: number, world: World, withGame: boolean): Phrase[] {
  const source = dll.unit.own ? (patchOf(dll.unit) ?? dll.unit.source) : undefined
  const original = source && world.before?.file(dll.unit.path)
  return [...((source ?? withGame) ? textsByNumber(dll) : [])].flatMap(([label, value]): Phrase | [] => {
    const [table, number] = [label.replace(/\d+$/, '') as Table, Number(label.replace(/^\D+/, ''))]
    const isOwn = !!source && (!original || textsByNumber(original).get(label) !== value)
    if (!isOwn && !withGame) return []
    const form = table === 'name' ? 'name' : value.includes('<POS') ? 'rdl' : 'card'
    const text = form === 'name' ? value : tidy(form === 'card' ? toMarkdown(fromRdl(value).root) : value)
    const about = `the game's text ${slot * idsPerDll + number}`
    return {
      text,
      values: {},
      form,
      table,
      value,
      dll: [dll.unit.path, number],
      about,
      where: isOwn ? source.name : undefined,
      owner: isOwn ? source.mod : theGame,
    }
  })
}

export const hasWords = (text: string): boolean => /\p{L}/u.test(text.replace(/<[^<>]*>/g, ''))

/** The texts of the mods, and those of the game too if they are asked for. `dlls` has the path of each slot. */
export function phrasesOf(world: World, dlls: string[], withGame: boolean): Phrase[] {
  const own = ownTextsOf(world)
  const replaced = new Set(own.map(({table, id}) => `${table}${id}`))
  const inDlls = dlls.flatMap((path, slot) => {
    const dll = world.file(path)
    const all = dll && !dll.facts.unreadable ? phrasesOfDll(dll, slot, world, withGame) : []
    return all.filter(({table, dll: [, number] = ['', 0]}) => !replaced.has(`${table}${slot * idsPerDll + number}`))
  })
  return [...own.map((text) => phraseOf(text, world)), ...inDlls].filter(({text}) => hasWords(text))
}
