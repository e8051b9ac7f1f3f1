import {quote} from '@modwright/source/internal'
import {differingIn, inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const accessoryHardpoint = defineRule({
  id: 'accessory-hardpoint',
  severity: 'warning',
  summary: "An NPC's head, body or hands have the hardpoint that its accessory is worn on.",
  effect: 'The accessory does not appear.',
  examples: differingIn(
    inFile.mbases,
    npc('body = male_body', 'head = male_head', 'accessory = …'),
    'prop_shades',
    'prop_hat',
  ),
  reads: {
    mbases: {gf_npc: 'head body lefthand righthand accessory'},
    bodyparts: {
      accessory: 'nickname body_hardpoint',
      head: 'nickname mesh',
      body: 'nickname mesh',
      lefthand: 'nickname mesh',
      righthand: 'nickname mesh',
    },
  },
  check(model, report) {
    for (const wearer of model.judged('mbases', 'gf_npc')) {
      for (const accessory of wearer.all('accessory')) {
        const hardpoint = model.find('bodyparts', 'accessory', accessory)?.get('body_hardpoint')
        const worn = ['head', 'body', 'lefthand', 'righthand'].filter((part) => wearer.get(part))
        if (!model.concerns(accessory, ...worn.map((part) => wearer.get(part)))) continue
        const meshes = worn.map((part) =>
          model.contentsAt(model.find('bodyparts', part, wearer.get(part))?.get('mesh')),
        )
        if (
          !hardpoint ||
          worn.length === 0 ||
          meshes.some((mesh) => !mesh || mesh.hardpoints.some((name) => name.toLowerCase() === hardpoint.key))
        )
          continue
        report(
          accessory,
          `${quote(accessory.text)} is worn on ${quote(hardpoint.text)}, which this NPC does not have.`,
          {blame: worn.map((part) => wearer.get(part))},
        )
      }
    }
  },
})
