import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const systemWithoutRoute = defineRule({
  id: 'system-without-route',
  severity: 'warning',
  summary: 'A system that the mod adds a jump to is in a table of routes.',
  effect: 'The game cannot plot a course there, and no trader flies there.',
  evidence: ['The game reads its routes from three tables, and searches for none.'],
  examples: {
    ...differingIn('mod.yaml', 'routes: …', 'manual', 'auto'),
    beside: {
      'src/DATA/UNIVERSE/systems_shortest_path.ini': lines('[SystemConnections]', 'Path = Li01, Li01, Li01'),
      [inFile.universe]: lines('[System]', 'nickname = Li03', 'file = systems\\li03.ini'),
      'src/DATA/UNIVERSE/SYSTEMS/li03.ini': object('Li03_rock', 'archetype = rock'),
      [inFile.system]: object('Li01_to_Li03', 'archetype = jumphole', 'goto = Li03, Li03_rock, gate_tunnel_bretonia'),
    },
  },
  // The tables are long and seldom needed, so they are opened and not kept.
  reads: {universe: {system: 'nickname'}, system: {object: 'goto'}, paths: {}},
  check(model, report) {
    const {world} = model
    if (
      world.settings.options.routes === 'auto' ||
      model.files('paths').length === 0 ||
      !model.certainty.hasAll('paths')
    )
      return
    const jumps = model.judged('system', 'object').flatMap((each) => each.get('goto') ?? [])
    const targets = new Set(jumps.filter(({file, place}) => file.owns(place)).map(({key}) => key))
    const added = model
      .judged('universe', 'system')
      .flatMap((each) => each.get('nickname') ?? [])
      // The retail game leaves its story's systems out, so only what is known to be new is judged.
      .filter(({key}) => targets.has(key) && world.before && !world.before.has('system', key))
    const rows =
      added.length > 0 ? model.sections('paths', 'systemconnections').flatMap((each) => each.lines('path')) : []
    const reached = new Set(rows.flatMap(({tokens: [from, to]}) => (from?.key === to?.key ? [] : to?.key)))
    for (const system of added.filter(({key}) => !reached.has(key)))
      report(system, `No table of routes leads to ${quote(system.text)}.`, {fix: 'Put `routes: auto` in mod.yaml.'})
  },
})
