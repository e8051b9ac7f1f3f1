import {pushTo, type Definition, type ScannedFile, type World} from '@modwright/core/internal'
import {setOf} from '../schema/sets.ts'
import type {Model} from './model.ts'
import {failingUses, type Use} from './uses.ts'

export type NameUse = Use<'name'>

/** The files that a name must be defined in, each of them; nothing if it may be anywhere. */
export function scopeOf(set: string, {site, file}: Pick<NameUse, 'site' | 'file'>): ScannedFile[] | undefined {
  const scope = site.scope ?? setOf(set).scope
  return scope && (scope === 'file' ? [file] : file.loaders.map((loader) => loader.file))
}

function resolves(world: World, name: string, use: Pick<NameUse, 'site' | 'file'>): boolean {
  return use.site.sets.some((set) => {
    const found = world.names(set).get(name)
    const scope = scopeOf(set, use)
    if (!scope) return found !== undefined
    return scope.every(
      (file) => file.facts.unreadable || !file.unit.source || found?.some((each) => each.file === file),
    )
  })
}

/** What the base defines and the mod has taken away, by set and lower-case name. */
function lostDefinitions(world: World): Map<string, Definition[]> {
  const lost = new Map<string, Definition[]>()
  for (const file of world.before?.files.values() ?? []) {
    const now = world.files.get(file.unit.key)
    if (now?.scan === file.scan || now?.facts.unreadable) continue
    for (const [set, {names, places}] of Object.entries(file.facts.defines)) {
      const kept = new Set(now?.facts.defines[set]?.names.map((name) => name.toLowerCase()))
      for (const [index, name] of names.entries()) {
        if (!kept.has(name.toLowerCase()))
          pushTo(lost, `${set}|${name.toLowerCase()}`, {name, file, place: places[index] ?? 0})
      }
    }
  }
  return lost
}

export interface Unresolved {
  /** Names that are surely defined nowhere that they can be seen from. */
  unknown: NameUse[]
  /** Names that may be in a file that could not be read. */
  doubtful: NameUse[]
  /** Definitions of the base that the mod took away while the base still uses them, with all their users. */
  removed: Map<Definition, {set: string; users: NameUse[]}>
}

function findUnresolved({world, certainty}: Model): Unresolved {
  const lost = lostDefinitions(world)
  // A field of the base can be at odds with a system of the mod that loads it.
  const loadsBase = [...world.filesOf('field'), ...world.filesOf('nebula'), ...world.filesOf('room')].some(
    (file) => !file.unit.own && file.loaders.some((loader) => loader.file.owns(loader.place)),
  )
  const result: Unresolved = {unknown: [], doubtful: [], removed: new Map()}
  const fails = (text: string, site: NameUse['site'], file: ScannedFile): boolean =>
    !resolves(world, text.toLowerCase(), {site, file})
  for (const use of failingUses(world, 'name', lost.size > 0 || loadsBase, fails)) {
    const name = use.text.toLowerCase()
    if (use.site.sets.some((set) => !scopeOf(set, use) && certainty.mayDefine(set, name))) {
      result.doubtful.push(use)
      continue
    }
    const [set, definition] = use.site.sets.flatMap((each) => {
      const scope = scopeOf(each, use)
      const was = lost
        .get(`${each}|${name}`)
        ?.find(({file}) => !scope || scope.some(({unit}) => unit.key === file.unit.key))
      return was ? [[each, was] as const] : []
    })[0] ?? ['']
    if (!definition) result.unknown.push(use)
    else result.removed.set(definition, {set, users: [...(result.removed.get(definition)?.users ?? []), use]})
  }
  for (const [definition, {users}] of result.removed) {
    if (users.some(({file, place}) => !file.owns(place))) continue
    result.unknown.push(...users)
    result.removed.delete(definition)
  }
  return result
}

export function unresolvedNames(model: Model): Unresolved {
  return model.memo(findUnresolved, () => findUnresolved(model))
}

export function labelOf({sets}: NameUse['site']): string {
  const labels = [...new Set(sets.map((set) => setOf(set).label))]
  return labels.length > 1 ? `${labels.slice(0, -1).join(', ')} or ${labels.at(-1)}` : (labels[0] ?? '')
}
