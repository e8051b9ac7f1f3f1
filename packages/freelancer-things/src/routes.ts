import type {Section, Value, World} from '@modwright/freelancer-model'
import type {Context} from './context.ts'
import {changesToTable, type Hop} from './route-table.ts'

/** The archetypes' types that each table's routes go through; any, if it names none. */
const tables: [name: string, type?: string][] = [
  ['systems_shortest_path'],
  ['shortest_legal_path', 'jump_gate'],
  ['shortest_illegal_path', 'jump_hole'],
]

interface Jump {
  hop: Hop
  type: string | undefined
  at: Value
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/'))

const fileOf = (system: Section | undefined): string | undefined =>
  system && `${folderOf(system.path)}/${system.get('file')?.text}`

const lockedIn = (world: World): number[] =>
  world
    .sections('groups', 'locked_gates')
    .flatMap((each) => each.lines('locked_gate').map(({values}) => Number(values[0]?.text) >>> 0))

/** The game's own builder of the tables passes over the jumps that are locked. */
function jumpsFrom(world: World, systems: string[]): Jump[] {
  const locked = new Set(lockedIn(world))
  return systems.flatMap((system) => {
    const file = fileOf(world.find('universe', 'System', system))
    return (file === undefined ? [] : world.sectionsIn(file, 'Object')).flatMap((object): Jump | [] => {
      const at = object.get('goto')
      if (!at || at.key === system || locked.has(world.hashOf(object.get('nickname')?.text ?? ''))) return []
      return {hop: [system, at.key], type: world.find('solar', 'Solar', object.get('archetype'))?.get('type')?.key, at}
    })
  })
}

const namesOf = (world: World): Value[] =>
  world.sections('universe', 'System').flatMap((each) => each.get('nickname') ?? [])

/** For `routes: auto`: brings the three tables up to date with how the jumps differ from the base's. */
export function updateRoutes({world, patch, remember}: Context): void {
  const [universe] = world.options.routes === 'auto' ? world.files('universe') : []
  const changesAny = (kind: string): boolean => world.files(kind).some((path) => world.changes(path))
  if (
    !universe ||
    !['universe', 'system', 'groups'].some(changesAny) ||
    !world.hasAll('universe', 'system', 'solar', 'groups')
  )
    return
  const {base} = world
  const systems = namesOf(world)
  const isLost = base && namesOf(base).some((name) => !world.find('universe', 'System', name))
  const hasOtherLocks = base && changesAny('groups') && String(lockedIn(base)) !== String(lockedIn(world))
  const changed = systems
    .map(({key}) => key)
    .filter((name) => {
      const file = fileOf(world.find('universe', 'System', name)) ?? ''
      return hasOtherLocks || world.changes(file) || (base && fileOf(base.find('universe', 'System', name)) !== file)
    })
  const [jumps, oldJumps] = [jumpsFrom(world, changed), base ? jumpsFrom(base, changed) : []]
  for (const [name, only] of tables) {
    const byHop = (all: Jump[]): Map<string, Jump> =>
      new Map(all.filter(({type}) => !only || type === only).map((jump) => [String(jump.hop), jump]))
    const [now, before] = [byHop(jumps), byHop(oldJumps)]
    const added = [...now].flatMap(([key, jump]) => (before.has(key) ? [] : jump))
    // With no base to compare with, whatever is no jump has gone.
    const isGone = (hop: Hop): boolean => !now.has(String(hop)) && (!base || before.has(String(hop)))
    if (base && !isLost && added.length === 0 && ![...before.values()].some(({hop}) => isGone(hop))) continue
    const path = `${folderOf(universe)}/${name}.ini`
    const key = JSON.stringify([path, systems.map(({text}) => text), [...now.keys()], base && [...before.keys()]])
    const changes = remember(key, () =>
      changesToTable(world.sectionsIn(path, 'SystemConnections'), {systems, added: added.map(({hop}) => hop), isGone}),
    )
    if (changes.length > 0) patch(path, changes, added[0]?.at)
  }
}
