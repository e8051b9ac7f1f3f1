import {query, type Definition, type ScannedFile, type World} from '@modwright/core/internal'
import {listed, pushTo, remember} from '@modwright/source/internal'
import {setOf} from '../schema/sets.ts'
import type {Model} from './model.ts'
import {failingReferences, usersOf, type Reference} from './references.ts'
import {setsOfScenes} from './scene.ts'

export type NameReference = Reference<'name'>

/** The files that a name must be defined in, each of them; nothing if it may be anywhere. */
export function scopeOf(
  world: World,
  set: string,
  {site, file}: Pick<NameReference, 'site' | 'file'>,
): ScannedFile[] | undefined {
  const scope = site.scope ?? setOf(set).scope
  return scope && (scope === 'file' ? [file] : world.loadersOf(file).map((loader) => loader.file))
}

function resolverOf(
  world: World,
  set: string,
  reference: Pick<NameReference, 'site' | 'file'>,
): (name: string) => boolean {
  const scope = scopeOf(world, set, reference)?.filter((file) => !file.facts.unreadable && file.unit.source)
  const tables = scope?.map((file) => file.keys(set))
  return tables ? (name) => tables.every((table) => table.has(name)) : world.finderIn(set)
}

const unresolvedIn = query((world: World, file: ScannedFile, withOldLines: boolean) =>
  failingReferences(file, 'name', withOldLines, (site) => {
    // A later set is not even listed while the first has every name.
    const resolvers: ((name: string) => boolean)[] = []
    return (text) => {
      const name = text.toLowerCase()
      for (let index = 0; index < site.sets.length; index++)
        if ((resolvers[index] ??= resolverOf(world, site.sets[index] as string, {site, file}))(name)) return false
      return true
    }
  }),
)

/** What the base defines and the mod has taken away, by set and lower-case name. */
const lostDefinitions = query((world: World) => {
  const lost = new Map<string, Definition[]>()
  for (const file of world.before?.files.values() ?? []) {
    const now = world.files.get(file.unit.key)
    if (now === file || file.format.isLeaf || now?.facts.unreadable) continue
    for (const set of file.sets()) {
      const kept = now?.keys(set)
      if (file.names(set).every((name) => kept?.has(name.toLowerCase()))) continue
      for (const each of file.definitions(set)) if (!kept?.has(each.key)) pushTo(lost, `${set}|${each.key}`, each)
    }
  }
  return lost
})

function isDoubtful({world, certainty}: Model, reference: NameReference): boolean {
  return reference.site.sets.some(
    (set) => !scopeOf(world, set, reference) && certainty.mayDefine(set, reference.text.toLowerCase()),
  )
}

function lostDefinitionOf(world: World, reference: NameReference): [set: string, Definition] | undefined {
  for (const set of reference.site.sets) {
    const scope = scopeOf(world, set, reference)
    const lost = lostDefinitions(world).get(`${set}|${reference.text.toLowerCase()}`)
    const was = lost?.find(({file}) => !scope || scope.some(({unit}) => unit.key === file.unit.key))
    if (was) return [set, was]
  }
  return undefined
}

/** Definitions of the base that the mod took away while the base still uses them, with all their users. */
export const removedNames = query((model: Model) => {
  const {world} = model
  const removed = new Map<Definition, {set: string; users: NameReference[]}>()
  const lostSets = new Set([...lostDefinitions(world).keys()].map((key) => key.slice(0, key.indexOf('|'))))
  const mayUse = (file: ScannedFile): boolean =>
    file.format.name !== 'thn' || setsOfScenes.some((set) => lostSets.has(set))
  for (const file of lostSets.size > 0 ? usersOf(model, 'name', true).filter(mayUse) : []) {
    for (const reference of unresolvedIn(world, file, true)) {
      const lost = isDoubtful(model, reference) ? undefined : lostDefinitionOf(world, reference)
      if (lost) remember(removed, lost[1], () => ({set: lost[0], users: []})).users.push(reference)
    }
  }
  return new Map([...removed].filter(([, {users}]) => users.some(({file, place}) => !file.owns(place))))
})

/** The names in a file that are surely defined nowhere that they can be seen from, and not because the mod took them away from the base. */
export const unknownNamesIn = query((model: Model, file: ScannedFile) =>
  unresolvedIn(model.world, file, model.isThorough || file.kinds.some((kind) => loadedKinds.includes(kind))).filter(
    (reference) => {
      if (isDoubtful(model, reference)) return false
      const lost = lostDefinitionOf(model.world, reference)
      return !lost || !removedNames(model).has(lost[1])
    },
  ),
)

/** Those that may be in a file that could not be read. */
export function doubtfulNamesIn(model: Model, file: ScannedFile): NameReference[] {
  return unresolvedIn(
    model.world,
    file,
    model.isThorough || file.kinds.some((kind) => loadedKinds.includes(kind)),
  ).filter((reference) => isDoubtful(model, reference))
}

/** A field or a room of the base can be at odds with a line of the mod that loads it. */
export const usersOfNames = query((model: Model) => {
  const {world} = model
  const isLoadedByTheMod = (file: ScannedFile): boolean =>
    !file.unit.source?.own && world.loadersOf(file).some((loader) => loader.file.owns(loader.place))
  const mayLoad = !model.isThorough && world.base === 'found' && model.changes('system', 'base')
  const loaded = mayLoad ? loadedKinds.flatMap((kind) => world.filesOf(kind)).filter(isLoadedByTheMod) : []
  return [...new Set([...usersOf(model, 'name'), ...loaded])]
})

export const loadedKinds = ['field', 'nebula', 'room']

export function labelOf({sets}: NameReference['site']): string {
  return listed([...new Set(sets.map((set) => setOf(set).label))], 'or')
}
