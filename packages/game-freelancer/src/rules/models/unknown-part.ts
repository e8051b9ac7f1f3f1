import {alsoReads, checkOnModel} from '@modwright/freelancer-model/internal'
import {inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'
import {checkFits, fitReads} from './fits.ts'

export const unknownPart = defineRule({
  id: 'unknown-part',
  severity: 'warning',
  summary: 'The `obj` of a [CollisionGroup], and the `group_name` in a fuse, is a part of the model.',
  effect: 'There is nothing to break off.',
  evidence: ['A crash when a wrong group is damaged: ntdll.dll 0x864ba.', 'The retail game has 11, on two wrecks.'],
  examples: {
    file: inFile.ships,
    wrong: lines('[CollisionGroup]', 'obj = tail_lod1'),
    right: lines('[CollisionGroup]', 'obj = Root'),
  },
  reads: alsoReads(fitReads('parts'), {ships: {collisiongroup: 'obj'}, solar: {collisiongroup: 'obj'}}),
  check(model, report) {
    checkFits(model, 'parts', report)
    const groups = [
      ...model.judgedGroups('ships', 'ship collisiongroup', 'model'),
      ...model.judgedGroups('solar', 'solar collisiongroup', 'model'),
    ]
    for (const {head, members} of groups)
      for (const part of members.map((member) => member.get('obj')))
        if (part?.key !== 'root') checkOnModel(model, head.get('da_archetype'), 'parts', part, report)
  },
})
