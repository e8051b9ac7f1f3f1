import type {Definition} from '@modwright/core/internal'
import {allDefinitions, headingOf, titleOf, type Loaded} from '@modwright/game-freelancer/internal/lookup'
import {SymbolKind, type DocumentSymbol, type SymbolInformation} from 'vscode-languageserver'
import type {Source} from '../project/source.ts'
import {firstValue, type Word} from '../syntax/block.ts'
import {entitiesIn} from '../syntax/scene.ts'
import {rangeOf, type Locator} from './locator.ts'
import {textKeysIn} from './target.ts'

export function outline({document, language, isYaml, blocks}: Source): DocumentSymbol[] {
  const text = document.getText()
  const symbol = (name: string, word: Word, end = word.end, detail?: string): DocumentSymbol => ({
    name,
    detail,
    kind: SymbolKind.Object,
    range: rangeOf(document, {start: word.start, end: Math.max(end, word.end)}),
    selectionRange: rangeOf(document, word),
  })
  const words = language === 'scene' ? entitiesIn(text, isYaml) : language === 'texts' ? textKeysIn(text) : []
  const all = blocks(text)
  // A copy goes by its new name.
  const renamed = new Map(
    all.flatMap((block) =>
      block.selector && firstValue(block, 'nickname') ? [[block.selector.name.start, block]] : [],
    ),
  )
  const anchors = new Set(
    all.filter((_, index) =>
      /^(in|before|after)$/.test(all[index - 1]?.role === 'verb' ? (all[index - 1]?.name.text ?? '') : ''),
    ),
  )
  const sections = all.flatMap((block) => {
    if (block.role === 'verb' || block.role === 'steps' || anchors.has(block)) return []
    const named = renamed.get(block.name.start) ?? block
    const name = (firstValue(named, 'nickname') ?? (block.role === 'selector' ? block.lines[0]?.values[0] : undefined))
      ?.text
    return symbol(name || `[${block.name.text}]`, block.name, named.end, name && block.name.text)
  })
  return [...words.flatMap((word) => (word.text ? symbol(word.text, word) : [])), ...sections]
}

/** For an editor that has not asked for the newer form. */
export function flatOutline(source: Source): SymbolInformation[] {
  const {uri} = source.document
  return outline(source).map(({name, kind, range, detail}) => ({
    name,
    kind,
    location: {uri, range},
    containerName: detail,
  }))
}

const mostSymbols = 60

/** By nickname, or by the name that players see. The mod's own come first. */
export function search(loaded: Loaded, locator: Locator, query: string): SymbolInformation[] {
  const wanted = query.trim().toLowerCase()
  const ranked: [rank: number, Definition, title: string | undefined][] = []
  for (const definition of allDefinitions(loaded.world)) {
    const isOwn = definition.file.owns(definition.place)
    if (wanted.length < 2 && !isOwn) continue
    const title = titleOf(loaded, definition)
    const texts = [definition.key, title?.toLowerCase() ?? '']
    const fit = texts.includes(wanted) ? 0 : texts.some((each) => each.startsWith(wanted)) ? 2 : 4
    if (texts.some((each) => each.includes(wanted))) ranked.push([fit + (isOwn ? 0 : 1), definition, title])
  }
  return ranked
    .sort(([left], [right]) => left - right)
    .slice(0, mostSymbols)
    .map(([, definition, title]) => ({
      // An editor filters by this once more, so it has both.
      name: title ? `${definition.name} (${title})` : definition.name,
      kind: SymbolKind.Object,
      containerName: headingOf(definition).replace(/ .*/, ''),
      location: locator.locate(definition, definition.name),
    }))
}
