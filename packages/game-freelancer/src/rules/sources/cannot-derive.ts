import {deriveReads} from '../../link/derive.ts'
import {inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const cannotDerive = defineRule({
  id: 'cannot-derive',
  severity: 'error',
  summary: 'What the build is to work out by itself, it can: `ids_info_docked`, `reveals`, and a missing `effect_crc`.',
  effect: 'The line that the game needs is not written.',
  examples: {
    file: inFile.mbases,
    wrong: npc('reveals = Li01_01'),
    right: npc('know = 65537, 65538, 500, 3', 'reveals = Li01_01'),
  },
  reads: deriveReads,
})
