import {quote} from '@modwright/source/internal'
import {drawnReads, drawnThings} from '../../link/drawn.ts'
import {defineRule} from '../rule.ts'

export const materialClash = defineRule({
  id: 'material-clash',
  severity: 'note',
  summary: "Two libraries of one archetype do not give one material's name to different looks.",
  effect: 'Whichever is loaded first decides how every model with that material looks.',
  evidence: ['Issues 157 and 244 of Freelancer: HD Edition.'],
  reads: drawnReads,
  check(model, report) {
    for (const {libraries, blame} of drawnThings(model)) {
      const first = new Map<number, (typeof libraries)[number]>()
      for (const library of libraries) {
        let hasClashed = false
        for (const [crc, {name, look}] of library.materials) {
          const rival = first.get(crc)
          if (!rival) first.set(crc, library)
          if (hasClashed || !rival || rival.materials.get(crc)?.look === look) continue
          hasClashed = true
          report(library.path, `${rival.file.unit.path} has another material named ${quote(name)}.`, {
            fix: 'Rename one.',
            blame,
          })
        }
      }
    }
  },
})
