import type {SectionRecord} from '@modwright/freelancer-model/internal'
import {once} from '@modwright/source/internal'
import {differingIn, inFile, npc} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const knowledgeRevealsNothing = defineRule({
  id: 'knowledge-reveals-nothing',
  severity: 'warning',
  summary: 'Knowledge that an NPC sells has a line in `knowledgemap.ini`, under the id of its second text.',
  effect: 'The player pays, and nothing appears on the map.',
  examples: {
    ...differingIn(inFile.mbases, npc('know = 65537, …, 500, 3'), '65538', '65539'),
    beside: {[inFile.knowledge]: 'Map = 65539, Li01_01, 1'},
  },
  reads: {mbases: {gf_npc: 'know'}, knowledgemap: {knowledgemaptable: 'map'}},
  check(model, report) {
    const {texts, certainty} = model
    if (!certainty.hasAll('knowledgemap')) return
    const idsIn = (tables: readonly SectionRecord[]): Set<number | undefined> =>
      new Set(tables.flatMap((table) => table.all('map').map(({text}) => texts.idOf(text))))
    const mapped = once(() => idsIn(model.sections('knowledgemap')))
    const mappedByTheMod = once(() => idsIn(model.judged('knowledgemap', undefined)))
    for (const text of model.judged('mbases', 'gf_npc').flatMap((each) => each.all('know', 1))) {
      const id = texts.idOf(text.text)
      if (id === undefined || mappedByTheMod().has(id) || mapped().has(id) || !texts.has('name', id)) continue
      report(text, 'knowledgemap.ini has no line for this text.', {
        fix: 'Put `reveals` and an object below this line, and the build writes one.',
      })
    }
  },
})
