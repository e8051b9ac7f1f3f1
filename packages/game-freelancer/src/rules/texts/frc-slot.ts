import {dataIn} from '@modwright/freelancer-model/internal'
import {differingIn} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const frcSlot = defineRule({
  id: 'frc-slot',
  severity: 'warning',
  summary: 'The ids in a `.frc` are those of the slot that its DLL has in [Resources].',
  effect: 'Only the low 16 bits are stored, so the text gets another id.',
  examples: differingIn('src/EXE/more.frc', 'S 131073 Dock\nS … Bar', '65538', '131074'),
  check({world, texts}, report) {
    for (const [slot, {path}] of texts.slots?.entries() ?? []) {
      const file = world.file(path)
      for (const [written, place] of (file && dataIn(file, 'dll')?.slots) ?? []) {
        // Numbers below 65536 are the usual way to leave the slot unsaid.
        if (file && written !== slot && written !== 0 && file.sourceAt(place).mod === undefined)
          report({file, place}, `This id is of slot ${written}, and ${path} is in slot ${slot}.`)
      }
    }
  },
})
