import {query, type Definition, type ScannedFile, type World} from '@modwright/core/internal'
import {pushTo} from '@modwright/source/internal'
import {setOf} from '../schema/sets.ts'
import type {Model} from './model.ts'
import {failingReferences, usersOf, type Reference} from './references.ts'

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
  const tables = scope?.map((file) => file.keys(set)) ?? [world.keys(set)]
  return (name) => tables.every((table) => table.has(name))
}

const unresolvedIn = query((world: World, file: ScannedFile) =>
  failingReferences(file, 'name', (site) => {
    const resolvers = site.sets.map((set) => resolverOf(world, set, {site, file}))
    return (text) => !resolvers.some((resolves) => resolves(text.toLowerCase()))
  }),
)

/** A field of the base can be at odds with a system of the mod that loads it. */
const loadsBase = query((world: World) =>
  ['field', 'nebula', 'room']
    .flatMap((kind) => world.filesOf(kind))
    .some((file) => !file.unit.own && world.loadersOf(file).some((loader) => loader.file.owns(loader.place))),
)

const unresolvedReferences = query((world: World, withBase: boolean) =>
  usersOf(world, 'name', withBase).flatMap((file) => unresolvedIn(world, file)),
)

/** What the base defines and the mod has taken away, by set and lower-case name. */
const lostDefinitions = query((world: World) => {
  const lost = new Map<string, Definition[]>()
  const {files} = world
  for (const file of world.before?.files.values() ?? []) {
    const now = files.get(file.unit.key)
    if (now === file || now?.facts.unreadable) continue
    for (const set of file.sets) {
      for (const each of file.definitions(set))
        if (!now?.keys(set).has(each.key)) pushTo(lost, `${set}|${each.key}`, each)
    }
  }
  return lost
})

export interface Unresolved {
  /** Names that are surely defined nowhere that they can be seen from. */
  unknown: NameReference[]
  /** Names that may be in a file that could not be read. */
  doubtful: NameReference[]
  /** Definitions of the base that the mod took away while the base still uses them, with all their users. */
  removed: Map<Definition, {set: string; users: NameReference[]}>
}

export const unresolvedNames = query(({world, certainty}: Model): Unresolved => {
  const lost = lostDefinitions(world)
  const result: Unresolved = {unknown: [], doubtful: [], removed: new Map()}
  for (const reference of unresolvedReferences(world, lost.size > 0 || loadsBase(world))) {
    const name = reference.text.toLowerCase()
    if (reference.site.sets.some((set) => !scopeOf(world, set, reference) && certainty.mayDefine(set, name))) {
      result.doubtful.push(reference)
      continue
    }
    const [set, definition] = reference.site.sets.flatMap((each) => {
      const scope = scopeOf(world, each, reference)
      const was = lost
        .get(`${each}|${name}`)
        ?.find(({file}) => !scope || scope.some(({unit}) => unit.key === file.unit.key))
      return was ? [[each, was] as const] : []
    })[0] ?? ['']
    if (!definition) result.unknown.push(reference)
    else result.removed.set(definition, {set, users: [...(result.removed.get(definition)?.users ?? []), reference]})
  }
  for (const [definition, {users}] of result.removed) {
    if (users.some(({file, place}) => !file.owns(place))) continue
    result.unknown.push(...users)
    result.removed.delete(definition)
  }
  return result
})

export function labelOf({sets}: NameReference['site']): string {
  const labels = [...new Set(sets.map((set) => setOf(set).label))]
  return labels.length > 1 ? `${labels.slice(0, -1).join(', ')} or ${labels.at(-1)}` : (labels[0] ?? '')
}
