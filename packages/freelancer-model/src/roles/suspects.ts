import {isPatched, query, type GameFile, type ScannedFile, type Span} from '@modwright/core/internal'
import {lastAtMost, pushTo, type Place} from '@modwright/source/internal'
import {words} from '../engine/words.ts'
import {removalsOf, takesAway} from '../model/causes.ts'
import {dataIn} from '../model/file-data.ts'
import type {Model} from '../model/model.ts'
import {definerOf, mbaseNames, mentionOf, ownMentions, ownMentionsOf, tokenIn} from '../model/naming.ts'
import {alsoReads, type Reads} from '../model/places.ts'
import type {SectionRecord} from '../model/record.ts'
import {sectionsIn, touchedIn} from '../model/sections.ts'
import {schemaFor} from '../schema/schema.ts'
import type {SetName} from '../schema/sets.ts'
import type {Role} from './role.ts'
import {hasRole} from './roles.ts'

const isName = (value: string): boolean => Number.isNaN(Number(value))

const replaces = query(
  (model: Model, kind: string) =>
    kind !== 'model' && model.subjects(kind).some((file) => !isPatched(file.unit) && takesAway(model, file)),
)

const namesCutFrom = query((model: Model, kind: string) => {
  const cuts = model
    .subjects(kind)
    .filter(({unit}) => isPatched(unit))
    .flatMap((file) => dataIn(file, 'cuts') ?? [])
  return [...new Set(cuts.map(([value]) => value).filter(isName))]
})

/** The set that the nicknames of a role's sections are in. */
export function setOfRole({kind, section = ''}: Role): SetName | undefined {
  return schemaFor({}).of([kind]).sections.get(section)?.keys.get('nickname')?.values[0]?.defines?.[0]
}

const kindsOfParts = query((role: Role) => [
  ...new Set(Object.values(role.parts ?? {}).flatMap(({reads}) => Object.keys(reads))),
])

/** The things of the base that the mod gives a role to, or whose name it takes out of a file that their parts lie in. */
const drawnIn = query((model: Model, role: Role) => {
  const {kind, section = '', namedBy} = role
  const byFile = new Map<GameFile, SectionRecord[]>()
  if (!model.world.before) return byFile
  const given = namedBy
    ? [...ownMentions(model, namedBy)].filter(([key, namer]) => model.concerns(tokenIn(namer, namedBy, {key})))
    : []
  const names = new Set([
    ...given.map(([name]) => name),
    ...kindsOfParts(role).flatMap((each) => namesCutFrom(model, each)),
  ])
  const set = setOfRole(role)
  for (const key of names) {
    const isBase = section === 'mbase' && model.world.has('base', key)
    const thing = set
      ? definerOf(model, set, {key}, [section])
      : isBase
        ? mentionOf(model, mbaseNames, {key})
        : undefined
    if (thing && !thing.file.owns(thing.place) && (thing.file as ScannedFile).kinds.includes(kind))
      pushTo(byFile, thing.file, thing)
  }
  return byFile
})

const judgesAll = (model: Model, role: Role): boolean =>
  model.isThorough || kindsOfParts(role).some((kind) => replaces(model, kind))

/** The files in which the mod can have spoilt a thing of one of these roles. */
export function filesWith(model: Model, roles: readonly Role[]): ScannedFile[] {
  const files = roles.flatMap((role) =>
    judgesAll(model, role)
      ? model.files(role.kind)
      : [...model.subjects(role.kind), ...(drawnIn(model, role).keys() as Iterable<ScannedFile>)],
  )
  return [...new Set(files)]
}

/** The sections of a file that may have the role, and that the mod can have spoilt. */
export function suspectsIn(model: Model, file: ScannedFile, role: Role): readonly SectionRecord[] {
  if (!file.kinds.includes(role.kind)) return []
  // What lies around a thing in space is in its file, under any name.
  const hasLostNeighbours = role.kind === 'system' && isPatched(file.unit) && !!dataIn(file, 'cuts')
  if (judgesAll(model, role) || hasLostNeighbours) return sectionsIn(file, role.section)
  const touched = file.unit.own ? touchedIn(file, role.section) : []
  const drawn = drawnIn(model, role).get(file) ?? []
  const places = new Set(drawn.length > 0 ? touched.map(({place}) => place) : [])
  return drawn.length > 0 ? [...touched, ...drawn.filter(({place}) => !places.has(place))] : touched
}

/** Those of them that have it. Several rules ask. */
export const thingsIn = query((model: Model, file: ScannedFile, role: Role) =>
  suspectsIn(model, file, role).filter((thing) => hasRole(model, thing, role)),
)

const cutsByKey = query((file: ScannedFile) => {
  const cuts = new Map<string, [was: number, cause: Place][]>()
  for (const [, cause, was, key] of dataIn(file, 'cuts') ?? []) pushTo(cuts, key, [Math.abs(was), cause])
  for (const list of cuts.values()) list.sort(([left], [right]) => left - right)
  return new Map(
    [...cuts].map(([key, list]) => [key, {places: list.map(([was]) => was), causes: list.map(([, cause]) => cause)}]),
  )
})

const startsIn = query((file: ScannedFile, name: string) =>
  touchedIn(file, name)
    .flatMap(({place}) => (file.owns(place) ? [] : Math.abs(place)))
    .sort((left, right) => left - right),
)

/** The lines of a patch that took one of these keys out of a thing or out of what stands below it; in a system, out of anything. */
function cutsInto(thing: SectionRecord, keys: string[]): Span[] {
  const file = thing.file as ScannedFile
  if (!isPatched(file.unit)) return []
  const [start, starts] = [Math.abs(thing.place), startsIn(file, thing.name)]
  const index = lastAtMost(starts, start)
  const end = starts[index] === start ? (starts[index + 1] ?? Infinity) : start
  const lists = keys.flatMap((key) => cutsByKey(file).get(key) ?? [])
  const inside = lists.flatMap(({places, causes}) => {
    const next = lastAtMost(places, start) + 1
    return (places[next] ?? Infinity) < end ? (causes[next] as Place) : []
  })
  const anywhere = file.kinds.includes('system') ? lists.map(({causes}) => causes[0] as Place) : []
  return [...inside, ...anywhere].map((place) => ({file, place}))
}

/** The mod's lines that can have changed what `reads` tell of a thing. */
export function causesOf(model: Model, thing: SectionRecord, role: Role, ...reads: Reads[]): Span[] {
  const all = alsoReads(role.reads ?? {}, ...reads)
  const ofKind = all[role.kind] ?? {}
  const [name, {namedBy}] = [thing.get('nickname'), role]
  const ownKeys = words(ofKind[thing.name] ?? '')
  const spans = [
    ...(ownKeys.length > 0 ? thing.lines(...ownKeys) : []),
    ...cutsInto(thing, words(Object.values(ofKind).join(' '))),
    ...(name
      ? Object.keys(all)
          .filter((kind) => kind !== 'model')
          .flatMap((kind) => removalsOf(model, kind, name.key))
      : []),
    ...(namedBy && name
      ? ownMentionsOf(model, namedBy, name).flatMap((namer) => tokenIn(namer, namedBy, name) ?? [])
      : []),
  ]
  return spans.filter(({file, place}) => file.owns(place))
}
