import {patchOf} from '@modwright/core/internal'
import {
  definitionsHashed,
  definitionsOf,
  gamePath,
  nicknameOf,
  ownTextWith,
  ownTextsByKey,
  referencesTo,
  usesOfId,
  usesOfTextKey,
  type Nickname,
} from '@modwright/game-freelancer/internal/lookup'
import type {Location} from 'vscode-languageserver'
import type {Source} from '../project/source.ts'
import {cursorInScene, entitiesIn} from '../syntax/scene.ts'
import {rangeOf, type Locator} from './locator.ts'
import {unscannedUses} from './occurrences.ts'
import {targetAt, type Target} from './target.ts'

export function nicknameAt({loaded: {world}}: Source, {meaning, word}: Target): Nickname | undefined {
  if (meaning.to === 'name') return nicknameOf(world, meaning, word.text)
  const [hashed] = meaning.to === 'hash' ? definitionsHashed(world, Number(word.text)) : []
  return hashed && nicknameOf(world, {to: 'name', sets: hashed.file.sets(), within: [hashed.file]}, hashed.name)
}

function entityAt({document, language, isYaml}: Source, offset: number): Location[] {
  if (language !== 'scene') return []
  const entities = entitiesIn(document.getText(), isYaml)
  const {word} = cursorInScene(document.getText(), offset, entities)
  return entities.flatMap((each) =>
    each.text === word.text ? {uri: document.uri, range: rangeOf(document, each)} : [],
  )
}

export function definitions(source: Source, locator: Locator, offset: number): Location[] {
  const target = targetAt(source, offset)
  if (!target) return entityAt(source, offset)
  const [{world}, {meaning, word}] = [source.loaded, target]
  if (meaning.to === 'name' || meaning.to === 'hash') {
    const found =
      meaning.to === 'name' ? definitionsOf(world, meaning, word.text) : definitionsHashed(world, Number(word.text))
    return found.map((each) => locator.locate(each, each.name))
  }
  if (meaning.to === 'file') {
    const unit = world.view.get(gamePath(meaning.from, word.text))
    return [unit && patchOf(unit), unit?.source].flatMap((each) =>
      each && !each.member ? locator.startOf(each.file) : [],
    )
  }
  const text =
    meaning.to === 'text'
      ? ownTextWith(world, meaning.table, Number(word.text))
      : meaning.to === 'textKey' && ownTextsByKey(world).get(word.text.toLowerCase())
  return text ? [locator.locate(text, '')] : []
}

export function references(source: Source, locator: Locator, offset: number, withDefinitions: boolean): Location[] {
  const target = targetAt(source, offset)
  if (!target) return []
  const [{world}, {meaning, word}] = [source.loaded, target]
  const nickname = nicknameAt(source, target)
  const scanned = nickname
    ? referencesTo(world, nickname)
    : meaning.to === 'text'
      ? usesOfId(world, Number(word.text))
      : meaning.to === 'textKey'
        ? usesOfTextKey(world, word.text)
        : []
  const defined = nickname?.definitions.map((each) => locator.locate(each, each.name)) ?? []
  const used = [
    ...scanned.map((each) => locator.locate(each, each.text)),
    ...(nickname ? unscannedUses(source, locator, nickname) : []).map(({document, word}) => ({
      uri: document.uri,
      range: rangeOf(document, word),
    })),
  ]
  const keyOf = ({uri, range: {start}}: Location): string => `${uri} ${start.line} ${start.character}`
  const all = new Map([...defined, ...used].map((each) => [keyOf(each), each]))
  if (!withDefinitions) for (const each of defined) all.delete(keyOf(each))
  return [...all.values()]
}
