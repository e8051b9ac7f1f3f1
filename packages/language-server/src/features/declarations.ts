import {declaredKeyAt, kindsOf, type DeclaredKey} from '@modwright/core/internal'
import {
  meaningInDeclaration,
  offerInDeclaration,
  offerKeysOf,
  offerWords,
  type Description,
  type Meaning,
  type Offer,
} from '@modwright/game-freelancer/internal/lookup'
import {sameName} from '@modwright/source/internal'
import type {Source} from '../project/source.ts'
import {likeAround, type DeclaredWord} from '../syntax/things.ts'

const keyAt = ({loaded}: Source, keys: string[]): DeclaredKey | undefined => declaredKeyAt(kindsOf(loaded.config), keys)

/** Amounts have their names as keys, and the lines of fittings as values. */
const isName = ({type, keys}: DeclaredKey, {isKey}: DeclaredWord): boolean =>
  isKey ? type === 'amounts' : type !== undefined || !keys

export function meaningOfWord(source: Source, declared: DeclaredWord): Meaning | undefined {
  const {word, keys, isKey} = declared
  if (word.tag === 'text') return {to: 'textKey'}
  if (word.tag || word.text.includes('$(') || !Number.isNaN(Number(word.text))) return undefined
  const isDefinition = !isKey && sameName(keys.at(-1) ?? '', 'nickname')
  const key = keyAt(source, isDefinition ? keys.with(-1, 'like') : keys)
  const meaning = key && isName(key, declared) ? meaningInDeclaration(source.loaded.world, key) : undefined
  if (meaning?.to !== 'name') return meaning
  // The nickname of a base is that of its object.
  return {...meaning, sets: String(meaning.sets) === 'base' ? ['base', 'object'] : meaning.sets, isDefinition}
}

export function offersFor(source: Source, declared: DeclaredWord, typed: string): Offer[] {
  const {loaded} = source
  const {keys, isKey, around} = declared
  const described = (name: string, {about}: DeclaredKey): Offer => ({text: name, kind: 'key', detail: () => about})
  if (keys.length === 0)
    return [
      ...[...kindsOf(loaded.config).values()].map((kind) => described(kind.name, kind)),
      ...offerWords(['each', 'when'], 'key'),
    ]
  const key = keyAt(source, keys)
  if (!key) return []
  if (isName(key, declared)) return offerInDeclaration(loaded, key, typed)
  if (key.type === 'lines')
    return key.names ? [] : offerKeysOf(loaded, keyAt(source, keys.with(-1, 'like')), likeAround(declared) ?? '')
  const present = isKey ? (around[0] ?? []).map((pair) => pair.key.text) : []
  return Object.entries(key.keys ?? {}).flatMap(([name, inner]) =>
    present.some((each) => sameName(each, name)) ? [] : described(name, inner),
  )
}

export function describeWord(source: Source, {word, keys, isKey}: DeclaredWord): Description | undefined {
  const [outer, key] = [keyAt(source, keys), isKey ? keyAt(source, [...keys, word.text]) : undefined]
  if (!key?.about || key === outer) return undefined
  const needs = key.required?.map((name) => `\`${name}\``).join(', ')
  return {heading: word.text, paragraphs: [key.about, ...(needs ? [`It needs ${needs}.`] : [])]}
}
