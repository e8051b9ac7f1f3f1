import type {ScannedFile} from '@modwright/core/internal'
import {quote, remember} from '@modwright/source/internal'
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
      const first = new Map<string, {look: string; file: ScannedFile}>()
      for (const {materials, path, file} of libraries) {
        const rivalOf = ({name, look}: (typeof materials)[number]): ScannedFile | undefined => {
          const earlier = remember(first, name.toLowerCase(), () => ({look, file}))
          return earlier.look !== look && earlier.file !== file ? earlier.file : undefined
        }
        const [clash] = materials.filter(rivalOf)
        if (clash)
          report(path, `${rivalOf(clash)?.unit.path} has another material named ${quote(clash.name)}.`, {
            fix: 'Rename one.',
            blame,
          })
      }
    }
  },
})
