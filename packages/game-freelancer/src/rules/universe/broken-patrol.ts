import {
  cutOf,
  distance,
  endsOf,
  sectionsIn,
  systemFiles,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {pushTo, quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** The legs of the retail game meet more nearly than this. */
const widestGap = 3000

const leg = (number: string, x: number): string =>
  lines(
    '[Zone]',
    `nickname = Zone_Li01_leg_${x}`,
    `pos = ${x}, 0, 0`,
    'rotate = 90, 90, 0',
    'shape = CYLINDER',
    'size = 750, 10000',
    `path_label = watch, ${number}`,
  )

export const brokenPatrol = defineRule({
  id: 'broken-patrol',
  severity: 'warning',
  summary: 'The legs of a route are cylinders, are numbered from 1 with none left out, and meet.',
  effect: 'Its ships lose their way, and the game is reported to crash on a missing waypoint.',
  evidence: ['All 866 routes of the retail game are so.'],
  examples: differingIn(inFile.system, lines(leg('1', 5000), '', leg('…', 15_000)), '3', '2'),
  reads: {system: {zone: 'nickname path_label pos rotate size shape'}},
  each: {
    files: systemFiles,
    check(system, model, report) {
      const routes = new Map<string | undefined, SectionRecord[]>()
      for (const zone of sectionsIn(system, 'zone', 'path_label')) pushTo(routes, zone.get('path_label')?.key, zone)
      const numberOf = (zone: SectionRecord): number => zone.numbers('path_label')[1] ?? 0
      for (const [label = '', legs] of routes) {
        // A position that is not three numbers has a message of its own.
        if (legs.some((leg) => leg.numbers('pos').length !== 3)) continue
        const blame = [
          ...legs.flatMap((each) => each.lines('path_label', 'pos', 'rotate', 'size', 'shape')),
          cutOf(system, label),
        ]
        if (!model.concerns(...blame)) continue
        legs.sort((left, right) => numberOf(left) - numberOf(right))
        const misnumbered = legs.findIndex((each, index) => numberOf(each) !== index + 1)
        const odd = legs.find((each) => each.get('shape') && each.get('shape')?.key !== 'cylinder')
        const gapTo = (each: SectionRecord, index: number): number =>
          Math.min(
            ...endsOf(each).flatMap((end) => endsOf(legs[index - 1] ?? each).map((joint) => distance(end, joint))),
          )
        const apart = legs.find((each, index) => gapTo(each, index) > widestGap)
        if (misnumbered >= 0)
          report(
            legs[misnumbered]?.get('path_label'),
            `This should be leg ${misnumbered + 1} of ${quote(label)}, and has the number ${numberOf(legs[misnumbered] as SectionRecord)}.`,
            {blame},
          )
        else if (odd && legs.length > 1)
          report(odd.get('shape'), `This leg of ${quote(label)} is no cylinder.`, {blame})
        else if (apart)
          report(apart.get('pos') ?? apart, `This leg of ${quote(label)} does not meet the one before it.`, {blame})
      }
    },
  },
})
