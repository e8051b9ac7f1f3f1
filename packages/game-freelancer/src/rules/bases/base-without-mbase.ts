import {mbaseOf, objectsOfBases, placeReads, startOfFile} from '@modwright/freelancer-model/internal'
import {quote, slipsBetween} from '@modwright/source/internal'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const baseWithoutMbase = defineRule({
  id: 'base-without-mbase',
  severity: 'error',
  summary: 'A base that can be docked with has an [MBase] in `mbases.ini`.',
  effect: 'The game is reported to crash when someone docks.',
  examples: differingIn(
    inFile.system,
    object('Li01_dock', 'archetype = smallstation1', 'dock_with = …'),
    'Intro1_Base',
    'Li01_01_Base',
  ),
  reads: placeReads,
  check(model, report) {
    const {world, certainty} = model
    if (!certainty.hasAll('mbases')) return
    // An [MBase] with a misspelt name has a message of its own.
    const misspelt = model
      .sections('mbases', 'mbase')
      .flatMap((mbase) => mbase.get('nickname')?.key ?? [])
      .filter((name) => !world.has('base', name))
    for (const [name, objects] of objectsOfBases(model)) {
      const dock = objects.map((object) => object.get('dock_with')).find((token) => token?.key === name)
      if (
        !dock ||
        mbaseOf(model, dock) ||
        !world.has('base', name) ||
        misspelt.some((other) => slipsBetween(name, other) <= 2)
      )
        continue
      report(dock, `mbases.ini has no [MBase] for ${quote(dock.text)}.`, {
        fix: 'Add one, with a [BaseFaction].',
        blame: model.files('mbases').map(startOfFile),
      })
    }
  },
})
