import {patchOf} from '@modwright/core/internal'
import {nicknameHash, type Nickname} from '@modwright/game-freelancer/internal/lookup'
import {sameName} from '@modwright/source/internal'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {isBinary} from '../project/documents.ts'
import {sourceIn, type Source} from '../project/source.ts'
import type {Word} from '../syntax/block.ts'
import type {Locator} from './locator.ts'
import {targetsIn, type Target} from './target.ts'

export interface Written {
  file: string
  document: TextDocument
  word: Word
  /** It is the nickname's hash that stands there. */
  isHash?: boolean
}

/** What scan does not keep, in the mod's own INI sources and declarations: selectors, `!hash`, hashes, and what a `when` has switched off. */
export function unscannedUses(source: Source, locator: Locator, {name, sets, definitions}: Nickname): Written[] {
  const {folder, loaded} = source
  const hash = nicknameHash(name, loaded.world.settings.codePage)
  const isUse = ({word, meaning}: Target): boolean => {
    if (meaning.to === 'hash') return Number(word.text) >>> 0 === hash
    if (meaning.to !== 'name' || !sameName(word.text, name) || !meaning.sets.some((set) => sets.includes(set)))
      return false
    return !meaning.within || definitions.some(({file}) => meaning.within?.includes(file))
  }
  return [...loaded.world.view.units.values()].flatMap((unit) => {
    const [{own, format, source: whole}, patch] = [unit, patchOf(unit)]
    const file =
      own && /^(ini|things)$/.test(format?.name ?? '')
        ? (patch ?? (whole?.own && !whole.isGenerated ? whole : undefined))?.file
        : undefined
    if (file === undefined) return []
    const document = locator.documentOf(file)
    const text = document.getText().toLowerCase()
    if (![name.toLowerCase(), String(hash), String(hash | 0)].some((each) => text.includes(each)) || isBinary(text))
      return []
    return targetsIn(sourceIn(folder, loaded, document, file))
      .filter(isUse)
      .map(({word, meaning}) => ({file, document, word, isHash: meaning.to === 'hash'}))
  })
}
