import {sectionsIn} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const incompleteObject = defineRule({
  id: 'incomplete-object',
  severity: 'warning',
  summary:
    'An object with `dock_with` has an archetype with a `docking_sphere`, a jump hole has a `goto`, and a ring has a neighbour.',
  effect: 'No ship can dock or leave there, and the game is reported to crash if one is made to.',
  evidence: [
    'A base with no docking point: server.dll 0x14990.',
    'A ring by itself: common.dll 0x62555.',
    'Every hole of the retail game has a `goto`.',
  ],
  examples: differingIn(
    inFile.system,
    object('Li01_annex', 'archetype = …', 'dock_with = Li01_01_Base'),
    'rock',
    'smallstation1',
  ),
  reads: {
    system: {object: 'archetype dock_with goto next_ring prev_ring'},
    solar: {solar: 'nickname type docking_sphere'},
  },
  each: {
    files: (model) => model.subjects('system', 'solar'),
    check(system, model, report) {
      const linked = new Set(
        sectionsIn(system, 'object').flatMap((ring) => [ring.get('next_ring')?.key, ring.get('prev_ring')?.key]),
      )
      for (const object of sectionsIn(system, 'object')) {
        const archetype = object.get('archetype')
        const solar = model.find('solar', 'solar', archetype)
        const type = solar?.get('type')?.key
        if (!solar || !archetype) continue
        if (object.get('dock_with') && !solar.has('docking_sphere'))
          report(archetype, `${quote(archetype.text)} has no \`docking_sphere\`, and this object has \`dock_with\`.`, {
            blame: [object.get('dock_with'), solar],
          })
        if (type === 'jump_hole' && !object.has('goto'))
          report(object, 'This jump hole has no `goto`.', {effect: 'It leads nowhere.', blame: [archetype]})
        // A ring that another one names has a message of its own.
        if (
          type === 'tradelane_ring' &&
          !object.has('next_ring') &&
          !object.has('prev_ring') &&
          !linked.has(object.get('nickname')?.key ?? '')
        )
          report(object, 'This ring has neither a `next_ring` nor a `prev_ring`.', {blame: [archetype]})
      }
    },
  },
})
