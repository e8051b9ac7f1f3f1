import {sectionsIn, systemFiles, type Token} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const laneRingsAgree = defineRule({
  id: 'lane-rings-agree',
  severity: 'error',
  summary: "A ring's `next_ring` has that ring as its `prev_ring`, and the other way round.",
  effect: 'Ships drop out of the trade lane at this ring.',
  examples: differingIn(
    inFile.system,
    lines(
      object('Li01_ring_1', 'archetype = trade_lane_ring', 'next_ring = Li01_ring_2'),
      '',
      object('Li01_ring_2', 'archetype = trade_lane_ring', '…'),
    ),
    '',
    'prev_ring = Li01_ring_1',
  ),
  reads: {system: {object: 'nickname next_ring prev_ring'}},
  each: {
    files: systemFiles,
    check(file, _, report) {
      const sides = [
        ['next_ring', 'prev_ring'],
        ['prev_ring', 'next_ring'],
      ] as const
      const objects = new Map(sectionsIn(file, 'object').map((object) => [object.get('nickname')?.key, object]))
      const backOf = (link: Token | undefined, back: string): string | undefined =>
        link && objects.get(link.key)?.get(back)?.key
      for (const [name, ring] of objects) {
        for (const [forth, back] of sides) {
          const link = ring.get(forth)
          const other = link && objects.get(link.key)
          const answer = other?.get(back)
          if (!other || answer?.key === name) continue
          // If the other ring's own link is not returned either, one of the two is wrong: the one that skips a ring.
          const answerIsWrong = answer && backOf(answer, forth) !== link.key
          const isSkipping = [...objects].some(([key, each]) => key !== link.key && each.get(back)?.key === name)
          if (answerIsWrong && !isSkipping) continue
          const says = answer ? `its \`${back}\` is ${quote(answer.text)}` : `it has no \`${back}\``
          report(link, `${quote(link.text)} does not lead back to this ring: ${says}.`, {blame: [answer, other]})
        }
      }
    },
  },
})
