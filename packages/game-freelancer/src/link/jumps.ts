import {query} from '@modwright/core/internal'
import {
  folderOf,
  Model,
  modelOf,
  nicknameHash,
  sectionsIn,
  systemFile,
  type Token,
} from '@modwright/freelancer-model/internal'
import type {Hop, RouteChanges} from '../shorthand/route-tables.ts'

export const jumpReads = {
  universe: {system: 'nickname file'},
  system: {object: 'nickname archetype goto'},
  groups: {locked_gates: 'locked_gate'},
  solar: {solar: 'nickname type'},
}

/** The archetypes' types that each table's routes go through; any, if it names none. */
const tables: [name: string, type?: string][] = [
  ['systems_shortest_path'],
  ['shortest_legal_path', 'jump_gate'],
  ['shortest_illegal_path', 'jump_hole'],
]

const lockedGates = query(
  (model: Model) =>
    new Set(
      model
        .sections('groups', 'locked_gates')
        .flatMap((each) => each.all('locked_gate').map(({text}) => Number(text) >>> 0)),
    ),
)

/** The game's own builder of the tables passes over the jumps that are locked. */
const jumpsFrom = query((model: Model, system: string) =>
  sectionsIn(systemFile(model, {key: system}), 'object', 'goto').flatMap((object) => {
    const to = object.get('goto')?.key
    const type = model.find('solar', 'solar', object.get('archetype'))?.get('type')?.key
    const isLocked = lockedGates(model).has(
      nicknameHash(object.get('nickname')?.text ?? '', model.world.settings.codePage),
    )
    return to && to !== system && !isLocked ? {hop: [system, to] as Hop, type} : []
  }),
)

const systemsOf = (model: Model): Token[] =>
  model.sections('universe', 'system').flatMap((each) => each.get('nickname') ?? [])

/** For `routes: auto`: how the jumps of each table differ from the base's, by the table's path. */
export function routeChanges(model: Model): [string, RouteChanges][] {
  const {world} = model
  const [universe] = world.filesOf('universe')
  if (
    !universe ||
    !model.changes('universe', 'system', 'groups') ||
    !model.certainty.hasAll('universe', 'system', 'solar', 'groups')
  )
    return []
  const base = world.before && modelOf(world.before)
  const systems = systemsOf(model)
  const isLost = base && systemsOf(base).some(({key}) => !world.has('system', key))
  const hasOtherLocks = base && String([...lockedGates(base)]) !== String([...lockedGates(model)])
  const changed = systems.filter((system) => {
    const file = systemFile(model, system)
    return hasOtherLocks || file?.unit.own || (base && systemFile(base, system)?.unit.key !== file?.unit.key)
  })
  return tables.flatMap(([name, only]): [string, RouteChanges][] => {
    const [now, before] = [model, base].map(
      (each) =>
        new Map(
          changed
            .flatMap(({key}) => (each ? jumpsFrom(each, key) : []))
            .flatMap(({hop, type}) => (!only || type === only ? [[String(hop), hop]] : [])),
        ),
    ) as [Map<string, Hop>, Map<string, Hop>]
    const added = [...now].flatMap(([key, hop]) => (before.has(key) ? [] : [hop]))
    // With no base to compare with, whatever is no jump has gone.
    const all = base ? [...before.values()] : systems.flatMap((from) => systems.map((to): Hop => [from.key, to.key]))
    const removed = all.filter((hop) => !now.has(String(hop)))
    const path = `${folderOf(universe.unit.path)}/${name}.ini`
    return added.length > 0 || (base ? removed.length > 0 : true) || isLost
      ? [[path, {systems: systems.map(({text}) => text), added, removed}]]
      : []
  })
}
