import {nameOf, type SectionRecord} from '@modwright/freelancer-model/internal'
import {quote, remember} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const sharedMapPosition = defineRule({
  id: 'shared-map-position',
  severity: 'warning',
  summary: 'Each system has a place of its own on the map of the sector.',
  effect: 'One hides the other on the map.',
  evidence: ['No two of the 53 systems of the retail game share one.'],
  examples: differingIn(
    'src/DATA/UNIVERSE/universe.ini.patch.yaml',
    lines(
      '- edit: {System: {nickname: Li01}}',
      '  set: {pos: [7, 9]}',
      '- edit: {System: {nickname: Li02}}',
      '  set: {pos: […]}',
    ),
    '7.0, 9.0',
    '6, 9',
  ),
  reads: {universe: {system: 'nickname pos visit'}},
  check(model, report) {
    const taken = new Map<string, SectionRecord>()
    // With 128 in its `visit`, a system is not on the map.
    for (const system of model
      .sections('universe', 'system')
      .filter((each) => each.get('pos') && !((each.numbers('visit')[0] ?? 0) & 128))) {
      const first = remember(taken, system.numbers('pos').join(), () => system)
      if (first === system) continue
      const [own, other] = model.concerns(system.get('pos')) ? [system, first] : [first, system]
      report(own.get('pos'), `${quote(nameOf(other))} has this place on the map too.`, {fix: 'Move one.'})
    }
  },
})
