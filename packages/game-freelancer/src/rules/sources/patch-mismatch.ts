import {patchOf, placeOfOrigin} from '@modwright/core/internal'
import {didYouMean, placeAt, sourceOf} from '@modwright/source/internal'
import {differingIn, inFile} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const patchMismatch = defineRule({
  id: 'patch-mismatch',
  severity: 'error',
  fatal: true,
  summary: 'A patch has a file of the base to change, and each selector matches as many sections as it says.',
  effect: 'The change would be lost, or land on the wrong section.',
  examples: differingIn(
    inFile.goodsPatch,
    '- edit: {Good: {nickname: …}}\n  set: {price: 600}',
    'commodity_gld',
    'commodity_gold',
  ),
  check({world}, report) {
    for (const file of world.files.values()) {
      const {source, path, layers} = file.unit
      if (layers.length === 0 || source?.own) continue
      const at = {file, place: patchOf(file.unit) ? placeAt(1, 1, 1) : placeOfOrigin(0)}
      const broken = file.facts.diagnostics.find(
        ({place}) => sourceOf(place) === 0 && place !== 0 && file.facts.unreadable,
      )
      if (broken)
        report(at, `The base's ${file.describe(broken.place)} cannot be patched. ${broken.text}`, {
          effect: '',
          length: 0,
        })
      // A `.frc` needs nothing below it, and the patch of a model or a sound may start one.
      if (source || world.base === 'missing' || file.format.name !== 'ini') continue
      const inBase = [...world.view.units.values()].flatMap((unit) => (unit.own ? [] : unit.path))
      report(
        at,
        world.base === 'none' ? 'A patch needs a base, and none is set.' : `The base has no ${path} to patch.`,
        {
          effect: '',
          length: 0,
          fix:
            world.base === 'none'
              ? 'Name your game folder with `base:` in mod.local.yaml.'
              : (didYouMean(path, inBase) ?? 'For a new file, drop `.patch` from the name.'),
        },
      )
    }
  },
})
