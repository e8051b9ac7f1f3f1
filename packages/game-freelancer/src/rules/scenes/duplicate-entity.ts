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
  scene({entities}, report) {
    const seen = new Set<string>()
    for (const {name} of entities) {
      if (!name) continue
      if (seen.has(name.value)) report(name, `Another entity is also named ${quote(name.value)}.`, {fix: 'Rename one.'})
      seen.add(name.value)
    }
  },
})
