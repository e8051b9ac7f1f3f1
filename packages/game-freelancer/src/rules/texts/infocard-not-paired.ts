import {alsoReads, objectsOfBases, placeReads} from '@modwright/freelancer-model/internal'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const infocardNotPaired = defineRule({
  id: 'infocard-not-paired',
  severity: 'warning',
  summary: "A dockable station's `ids_info` is paired with a second infocard in `infocardmap.ini`.",
  effect: 'Its description stays half as long after docking.',
  examples: differingIn(
    inFile.system,
    object(
      'Li01_annex',
      'archetype = smallstation1',
      'base = Li01_01_Base',
      'dock_with = Li01_01_Base',
      'ids_name = 65537',
      'ids_info = …',
    ),
    '65602',
    '65600',
  ),
  reads: alsoReads(placeReads, {
    universe: {base: 'strid_name'},
    system: {object: 'archetype ids_name ids_info'},
    solar: {solar: 'nickname type'},
    infocardmap: {infocardmaptable: 'map'},
  }),
  check(model, report) {
    if (!model.certainty.hasAll('infocardmap')) return
    const pairs = model.sections('infocardmap').flatMap((table) => table.all('map'))
    const paired = new Set(pairs.map(({text}) => model.texts.idOf(text)))
    for (const object of model.sections('system', 'object', 'base dock_with')) {
      const info = object.get('base') && object.get('dock_with') && object.get('ids_info')
      const id = model.texts.idOf(info?.text)
      if (!info || id === undefined || paired.has(id) || !model.texts.has('infocard', id)) continue
      if (model.find('solar', 'solar', object.get('archetype'))?.get('type')?.key !== 'station') continue
      // A mooring fixture docks with a base too, but is not the thing that the base is named for.
      const name = model.find('universe', 'base', object.get('base'))?.get('strid_name')
      const siblings = objectsOfBases(model).get(object.get('base')?.key ?? '') ?? []
      if (siblings.length > 1 && model.texts.idOf(name?.text) !== model.texts.idOf(object.get('ids_name')?.text))
        continue
      report(info, 'This infocard has no partner in infocardmap.ini.', {
        fix: 'Give the object an `ids_info_docked`, and the build pairs them.',
      })
    }
  },
})
