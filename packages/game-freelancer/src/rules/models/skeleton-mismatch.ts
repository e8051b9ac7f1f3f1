import {quote} from '@modwright/source/internal'
import {differingIn, inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const skeletonMismatch = defineRule({
  id: 'skeleton-mismatch',
  severity: 'warning',
  summary: 'A head and a body stand below [Skeleton] sections of the same sex in `bodyparts.ini`.',
  effect: 'The character is drawn distorted.',
  evidence: ['common.dll 0x9fbeb and content.dll 0x12e10.'],
  examples: differingIn(inFile.mbases, npc('body = male_body', 'head = …'), 'female_head', 'male_head'),
  reads: {
    bodyparts: {skeleton: 'sex', head: 'nickname', body: 'nickname'},
    mbases: {gf_npc: 'head body'},
    costumes: {costume: 'head body'},
  },
  check(model, report) {
    const sexes = new Map<string, string | undefined>()
    for (const {head, members} of model.groups('bodyparts', 'skeleton head body')) {
      for (const part of members) sexes.set(`${part.name} ${part.get('nickname')?.key}`, head.get('sex')?.key)
    }
    for (const character of [...model.judged('mbases', 'gf_npc'), ...model.judged('costumes', 'costume')]) {
      const [head, body] = [character.get('head'), character.get('body')]
      const [headSex, bodySex] = [sexes.get(`head ${head?.key}`), sexes.get(`body ${body?.key}`)]
      if (
        !head ||
        !body ||
        headSex === bodySex ||
        ![headSex, bodySex].every((sex) => sex === 'male' || sex === 'female')
      )
        continue
      report(head, `The head ${quote(head.text)} is ${headSex}, and the body ${quote(body.text)} is ${bodySex}.`, {
        blame: [body],
      })
    }
  },
})
