import type {Job} from '@modwright/core/internal'
import {effectCrc, nicknameHash, visitFlags} from '@modwright/freelancer-model/internal'
import {textTags} from '@modwright/plugin-dll/internal'
import type {IniRoot} from '@modwright/plugin-ini'
import {placeOfValue, taggedEntries} from '@modwright/plugin-ini/internal'
import {didYouMean, lateCard, quote, type Complain, type Diagnostic, type Place} from '@modwright/source/internal'
import {assetTags} from '../assets/tags.ts'

interface Tagged {
  value: string
  place: Place
  codePage: number | undefined
  complain: Complain
}

/** The tags whose value follows from their own text. */
const computedTags = new Map<string, (tagged: Tagged) => number>([
  ['hash', ({value, codePage}) => nicknameHash(value, codePage)],
  ['crc', ({value}) => effectCrc(value) | 0],
  [
    'visit',
    ({value, place, complain}) =>
      value.split(/[\s+]+/).reduce((bits, name) => {
        const names = [...visitFlags.keys()]
        const bit = visitFlags.get(name.toLowerCase())
        if (bit === undefined)
          complain(
            place,
            `${quote(name)} is no visit flag.`,
            didYouMean(name, names) ?? `Use any of: ${names.join(', ')}.`,
          )
        return bits | (bit ?? 0)
      }, 0),
  ],
])

const textTagNames = [...Object.keys(textTags), 'text']
export const knownTags = [...textTagNames, ...computedTags.keys(), 'stats', ...assetTags]

/** Works out every tag that needs nothing but its own text. What is left tagged is a text. */
export function computeTags(
  root: IniRoot,
  codePage: number | undefined,
  report: (diagnostic: Diagnostic) => void,
  plugins?: Pick<Job['plugins'], 'tags' | 'computeTag'>,
): void {
  const complain: Complain = (place, text, fix) => void report({rule: 'invalid-source', place, text, fix})
  for (const entry of taggedEntries(root)) {
    const tags = entry.tags ?? []
    entry.values = entry.values.map((value, index) => {
      const tag = tags[index]
      if (!tag || textTagNames.includes(tag) || tag === lateCard) return value
      const place = placeOfValue(entry, index)
      const compute = computedTags.get(tag)
      const computed = compute
        ? String(compute({value, place, codePage, complain}))
        : plugins?.computeTag(tag, value, place)
      if (computed === undefined) {
        const all = [...knownTags, ...(plugins?.tags ?? [])]
        const fix = didYouMean(tag, all) ?? `The tags are ${all.map((each) => `!${each}`).join(', ')}.`
        complain(place, `${quote(`!${tag}`)} is not a known tag.`, fix)
      }
      tags[index] = undefined
      return computed ?? ''
    })
    if (!tags.some(Boolean)) entry.tags = undefined
  }
}
