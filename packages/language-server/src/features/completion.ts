import {patchOf} from '@modwright/core/internal'
import {
  offerInScene,
  offerKeys,
  offerSections,
  offerSelectors,
  offerValues,
  offerWords,
  type Offer,
} from '@modwright/game-freelancer/internal/lookup'
import {CompletionItemKind, TextEdit, type CompletionList} from 'vscode-languageserver'
import {knowsMeanings, type Source} from '../project/source.ts'
import {cursorIn, lineEnd, lineStart, type Cursor, type Word} from '../syntax/block.ts'
import {verbs} from '../syntax/ini-yaml.ts'
import {cursorInScene, entitiesIn} from '../syntax/scene.ts'
import {cellAt} from '../syntax/table.ts'
import {declaredWords} from '../syntax/things.ts'
import {offersFor} from './declarations.ts'
import {rangeOf} from './locator.ts'
import {meaningAt, pathOf, targetsIn} from './target.ts'

interface Completion {
  word: Pick<Word, 'start' | 'end'>
  offers: Offer[]
  /** What follows a section's name or a key. */
  ending?: string
}

/** Stands at the cursor while the text is read, so that there is a word even where nothing is typed yet. */
const mark = '\ue000'
const mostOffers = 120

const kinds: Record<Offer['kind'], CompletionItemKind> = {
  section: CompletionItemKind.Class,
  key: CompletionItemKind.Property,
  name: CompletionItemKind.Reference,
  word: CompletionItemKind.EnumMember,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
}

/** A file that cannot be read just now defines nothing, and one that is being typed may define more than was checked. */
function namesTypedHere(source: Source, sets: string[]): Offer[] {
  const text = source.document.getText()
  if (!source.isYaml || text.length > 100_000 || !source.loaded.world.file(source.path)?.facts.unreadable) return []
  const defined = targetsIn(source).filter(
    ({meaning}) => meaning.to === 'name' && meaning.isDefinition && meaning.sets.some((set) => sets.includes(set)),
  )
  return offerWords(
    defined.map(({word}) => word.text),
    'name',
  )
}

function offersAt(source: Source, cursor: Cursor, typed: string): Offer[] {
  const {loaded, isYaml} = source
  const {block} = cursor
  const [path, section, isSelector] = [pathOf(source, block), block.name.text, block.role === 'selector']
  const orElse = (offers: Offer[], more: () => Offer[]): Offer[] => (offers.length > 0 ? offers : more())
  if (cursor.on === 'value') {
    const meaning = meaningAt(source, block, cursor.line, cursor.index)
    const sets = meaning?.to === 'name' ? meaning.sets : []
    const isFirstOfSelector = isSelector && cursor.index === 0
    const found = isFirstOfSelector ? offerSelectors(loaded, path, section, cursor.line.key.text, sets) : []
    if (isFirstOfSelector && meaning?.to === 'name' && meaning.isDefinition) {
      const file = loaded.world.file(path)
      const isAdded = (name: string): boolean =>
        sets.some((set) => loaded.world.find(set, name).some((each) => each.file === file && file.owns(each.place)))
      const own = file && patchOf(file.unit) ? offerValues(loaded, {to: 'name', sets, within: [file]}, typed) : []
      return [...own.filter(({text}) => isAdded(text)), ...found]
    }
    const isUse = meaning?.to === 'name' && !meaning.isDefinition
    return orElse(found, () => [
      ...(meaning ? offerValues(loaded, meaning, typed) : []),
      ...(isUse ? namesTypedHere(source, sets) : []),
    ])
  }
  if (cursor.on === 'key') {
    const present = block.lines.map(({key}) => key.text)
    return orElse(isSelector ? offerSelectors(loaded, path, section) : [], () =>
      offerKeys(loaded.world, path, section, present),
    )
  }
  if (block.role === 'verb') return offerWords(verbs, 'key')
  const sections = orElse(isSelector ? offerSelectors(loaded, path) : [], () =>
    offerSections(loaded.world, path, isYaml),
  )
  return block.role === 'item' ? [...sections, ...offerWords(['copy', 'each'], 'key')] : sections
}

function withMark({isYaml}: Source, text: string, offset: number): string {
  const [start, end] = [lineStart(text, offset), lineEnd(text, offset)]
  // A lone word on its line would be read as more of the value above it.
  const colon = isYaml && /^\s*\w*\s*$/.test(text.slice(start, end)) ? ':' : ''
  return text.slice(0, offset) + mark + text.slice(offset, end) + colon + text.slice(end)
}

function inThings(source: Source, text: string, offset: number): Completion | undefined {
  const declared = declaredWords(withMark(source, text, offset), offset, offset).find(({word}) =>
    word.text.includes(mark),
  )
  if (!declared || declared.word.text.includes('$(')) return undefined
  const word = {start: declared.word.start, end: declared.word.end - mark.length}
  const typed = text.slice(word.start, offset)
  const offers =
    declared.word.tag === 'text'
      ? offerValues(source.loaded, {to: 'textKey'}, typed)
      : offersFor(source, declared, typed)
  const isKey = declared.isKey || offers[0]?.kind === 'key'
  return {word, offers, ending: isKey && !/^\s*:/.test(text.slice(word.end, lineEnd(text, offset))) ? ': ' : ''}
}

function inIni(source: Source, text: string, offset: number): Completion | undefined {
  const end = lineEnd(text, offset)
  const cursor = cursorIn(source.blocks(withMark(source, text, offset), offset, offset), offset)
  if (!cursor?.word.text.includes(mark) || cursor.word.text.includes('$(')) return undefined
  const word = {start: cursor.word.start, end: cursor.word.end - mark.length}
  const next = text.slice(word.end, end).trimStart()[0]
  const ending = cursor.on === 'value' ? '' : source.isYaml ? ': ' : cursor.on === 'key' ? ' = ' : ']'
  const offers = offersAt(source, cursor, text.slice(word.start, offset))
  return {word, offers, ending: next === ending.trim() ? '' : ending}
}

function inScene({loaded, isYaml}: Source, text: string, offset: number): Completion {
  const entities = entitiesIn(text, isYaml)
  const {word, key, isInEvents, beside} = cursorInScene(text, offset, entities)
  const offers = offerInScene(loaded, key, text.slice(word.start, offset), beside)
  const mayNameEntity = key === undefined ? isInEvents : key === 'look_at' || /^[A-Z_]+$/.test(key)
  return {word, offers: [...offerWords(mayNameEntity ? entities.map((each) => each.text) : [], 'name'), ...offers]}
}

/** A column takes what its other cells are. */
function inTable(source: Source, text: string, offset: number): Completion {
  const {word, column} = cellAt(text, offset)
  const inColumn = targetsIn(source).filter((each) => cellAt(text, each.word.start).column === column)
  const isDefining = inColumn.some(({meaning}) => meaning.to === 'name' && meaning.isDefinition)
  const meaning = isDefining ? undefined : inColumn[0]?.meaning
  return {word, offers: meaning ? offerValues(source.loaded, meaning, text.slice(word.start, offset)) : []}
}

const completers: Partial<Record<Source['language'], typeof inIni>> = {
  ini: inIni,
  things: inThings,
  scene: inScene,
  table: inTable,
}

export function complete(source: Source, offset: number): CompletionList | undefined {
  const {document, language} = source
  const text = document.getText()
  const completion = knowsMeanings(source) ? completers[language]?.(source, text, offset) : undefined
  if (!completion) return undefined
  const {word, offers, ending = ''} = completion
  const typed = text.slice(word.start, offset).toLowerCase()
  const [starting, containing] = [new Map<string, Offer>(), new Map<string, Offer>()]
  for (const offer of offers) {
    const key = offer.text.toLowerCase()
    const group = key.startsWith(typed) ? starting : key.includes(typed) ? containing : undefined
    if (group && !group.has(key)) group.set(key, offer)
  }
  const items = [...starting.values(), ...containing.values()]
    .slice(0, mostOffers)
    .map(({text, kind, detail}, index) => {
      const said = detail?.()?.split('\n', 1)[0]
      return {
        label: text,
        kind: kinds[kind],
        detail: said,
        labelDetails: said && kind === 'name' ? {description: said} : undefined,
        sortText: String(index).padStart(3, '0'),
        textEdit: TextEdit.replace(rangeOf(document, word), text + ending),
      }
    })
  // What is offered depends on what is typed, so the editor must ask again.
  return {isIncomplete: true, items}
}
