import {
  alsoReads,
  placeReads,
  removalsOf,
  sectionsIn,
  systemFile,
  type Token,
} from '@modwright/freelancer-model/internal'
import {limits, nearest, quote} from '@modwright/source/internal'
import {differingIn, inFile, lines, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

function reachedFrom(start: string, ways: Map<string, string[]>, known?: Set<string>): Set<string> {
  const reached = new Set([start])
  for (const system of reached) for (const next of ways.get(system) ?? []) if (!known?.has(next)) reached.add(next)
  return reached
}

/** The game is where most systems hang together, and a player can be anywhere in that. */
function mainland(ways: Map<string, string[]>): Set<string> {
  const seen = new Set<string>()
  let largest = new Set<string>()
  for (const start of ways.keys()) {
    const reached = seen.has(start) ? largest : reachedFrom(start, ways, seen)
    for (const system of reached === largest ? [] : reached) seen.add(system)
    if (reached.size > largest.size) largest = reached
  }
  return largest
}

export const unreachableSystem = defineRule({
  id: 'unreachable-system',
  severity: 'warning',
  summary: 'A chain of jumps leads from the rest of the game to each system.',
  effect: 'Nobody can fly there.',
  evidence: ['The retail game has two such places, which its story puts the player into.'],
  examples: {
    ...differingIn(
      inFile.system,
      '…',
      '; No way to Li03.',
      object('Li01_to_Li03', 'archetype = jumphole', 'goto = Li03, Li03_rock, gate_tunnel_bretonia'),
    ),
    beside: {
      [inFile.universe]: lines('[System]', 'nickname = Li03', 'file = systems\\li03.ini'),
      'src/DATA/UNIVERSE/SYSTEMS/li03.ini': object('Li03_rock', 'archetype = rock'),
    },
  },
  reads: alsoReads(placeReads, {system: {object: 'goto'}}),
  check(model, report) {
    if (!model.certainty.seesWholeGame || !model.certainty.hasAll('system')) return
    const names = model
      .sections('universe', 'system')
      .flatMap((system) => (system.get('file') && system.get('nickname')) || [])
    const jumpsOf = (name: Token): Token[] =>
      sectionsIn(systemFile(model, name), 'object', 'goto').flatMap((jump) => jump.all('goto'))
    const ways = new Map(names.map((name) => [name.key, jumpsOf(name).map(({key}) => key)]))
    const reached = mainland(ways)
    const misspelt = [...reached].filter((name) => !model.world.has('system', name)).slice(0, limits.suggestions)
    for (const name of names) {
      if (reached.has(name.key) || nearest(name.key, misspelt).length > 0) continue
      // One way in would do for all that lie behind it.
      for (const behind of reachedFrom(name.key, ways, reached)) reached.add(behind)
      const [out] = jumpsOf(name)
      report(name, `No chain of jumps leads to ${quote(name.text)}.`, {
        fix: `Put a gate or a hole into ${out ? quote(out.text) : 'another system'}, with \`goto = ${name.text}, …\`.`,
        blame: removalsOf(model, 'system', name.key),
      })
    }
  },
})
