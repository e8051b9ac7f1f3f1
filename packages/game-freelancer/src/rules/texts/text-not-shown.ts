import {sectionsIn, systemFiles, textMark} from '@modwright/freelancer-model/internal'
import {defineRule} from '../rule.ts'

export const textNotShown = defineRule({
  id: 'text-not-shown',
  severity: 'warning',
  summary: 'A text written for an object is one that its type can show. STATION and MISSION_SATELLITE show any.',
  effect: 'Players never see it.',
  examples: {
    file: 'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml',
    wrong: '- add:\n    Object: {nickname: Li01_buoy, archetype: rock, ids_name: !name Old Faithful}',
    right: '- add:\n    Object: {nickname: Li01_buoy, archetype: smallstation1, ids_name: !name Old Faithful}',
  },
  reads: {system: {object: 'archetype ids_name ids_info'}, solar: {solar: 'nickname type'}},
  each: {
    files: systemFiles,
    check(system, model, report) {
      for (const object of sectionsIn(system, 'object')) {
        // The game's own scenery is full of ids that nobody sees; only a text that the author wrote for it is a loss.
        const text = [object.get('ids_name'), object.get('ids_info')].find((token) => token?.text.startsWith(textMark))
        const type = text && model.find('solar', 'solar', object.get('archetype'))?.get('type')
        if (!type || !['non_targetable', 'satellite'].includes(type.key)) continue
        report(text, `An object of type ${type.text} cannot show a text of its own.`, {
          fix: 'Use an archetype of type STATION or MISSION_SATELLITE.',
        })
      }
    },
  },
})
