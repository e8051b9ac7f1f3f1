import {cutOf, sectionsIn} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const routes = (...rows: string[]): string => lines('[SystemConnections]', ...rows.map((row) => `Path = ${row}`))

export const routeWithoutStart = defineRule({
  id: 'route-without-start',
  severity: 'note',
  summary: 'A system that a table of routes leads to also has routes from it there.',
  effect: 'The game finds no way out of it.',
  evidence: ['Issue 223 of Freelancer: HD Edition.'],
  examples: differingIn(
    'src/DATA/UNIVERSE/systems_shortest_path.ini',
    lines(routes('Li01, Li01, Li01', 'Li01, Li02, Li01, Li02'), '…'),
    '',
    routes('Li02, Li01, Li02, Li01'),
  ),
  reads: {paths: {}},
  each: {
    files: (model) => (model.world.settings.options.routes === 'auto' ? [] : model.subjects('paths')),
    check(table, {world}, report) {
      const sections = sectionsIn(table, 'systemconnections')
      const starts = new Set(sections.flatMap((section) => section.all('path')).map(({key}) => key))
      for (const goal of sections.flatMap((section) => section.all('path', 1))) {
        if (starts.has(goal.key) || !world.has('system', goal.key)) continue
        starts.add(goal.key)
        report(goal, `This table has no route from ${quote(goal.text)}.`, {
          blame: [cutOf(table, goal.key) ?? {file: table, place: 0}],
        })
      }
    },
  },
})
