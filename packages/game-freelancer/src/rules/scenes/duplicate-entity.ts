import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const duplicateEntity = defineRule({
  id: 'duplicate-entity',
  severity: 'warning',
  summary: 'No two entities of a scene share a name.',
  effect: 'An event reaches only one of them.',
  examples: differingIn(
    inFile.luaScene,
    lines(
      'duration = 20',
      'entities = {',
      '  {entity_name = "scene", type = SCENE},',
      '  {entity_name = "…", type = MARKER},',
      '}',
      'events = {}',
    ),
    'scene',
    'mark',
  ),
  scene({tape, entities, byName}, report) {
    const seen = new Set<string>()
    for (const {row, name} of byName.size < entities.length ? entities : []) {
      if (name === undefined) continue
      if (seen.has(name))
        report(tape.at(tape.field(row, 'entity_name')), `Another entity is also named ${quote(name)}.`, {
          fix: 'Rename one.',
        })
      seen.add(name)
    }
  },
})
