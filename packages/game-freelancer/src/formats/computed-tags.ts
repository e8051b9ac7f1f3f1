import {didYouMean, quote, type Complain, type Place} from '@modwright/core/internal'
import {effectCrc, nicknameHash} from '../hashes.ts'
import {visitFlags} from '../visit-flags.ts'

interface Tagged {
  value: string
  place: Place
  codePage: number
  complain: Complain
}

/** The tags whose value follows from their own text. */
export const computedTags = new Map<string, (tagged: Tagged) => number>([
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
