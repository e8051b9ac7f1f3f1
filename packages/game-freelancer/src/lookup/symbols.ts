import {query, type Definition, type ScannedFile, type Span, type World} from '@modwright/core/internal'
import {dataIn, modelOf, nicknameHash, scopeOf, siteOf, usersOf} from '@modwright/freelancer-model/internal'
import {addsNew, sameName, type Place} from '@modwright/source/internal'
import {hashedSets, meaningOfDefinition, meaningOfSite, type Meaning, type NameMeaning} from './meaning.ts'

export interface Occurrence extends Span {
  text: string
}

/** A nickname with all the sets that it has its one meaning in. */
export interface Nickname {
  name: string
  sets: string[]
  definitions: Definition[]
}

const isSame = (left: Span, right: Span): boolean => left.file === right.file && left.place === right.place

export function definitionsOf(world: World, {sets, within}: NameMeaning, name: string): Definition[] {
  const all = sets.flatMap((set) => world.find(set, name)).filter(({file}) => !within || within.includes(file))
  return all.filter((each, index) => all.findIndex((other) => isSame(each, other)) === index)
}

/** The game finds a good's equipment by the good's own name too, so the two are one. */
const namedAlike = ['good', 'equipment']

export function nicknameOf(world: World, meaning: NameMeaning, name: string): Nickname {
  const setsOf = (definitions: Definition[]): string[] =>
    definitions.flatMap((each) =>
      each.file.sets().filter((set) => world.find(set, name).some((other) => isSame(each, other))),
    )
  const own = setsOf(definitionsOf(world, meaning, name))
  const sets = own.some((set) => namedAlike.includes(set)) ? [...own, ...namedAlike] : own
  const definitions = definitionsOf(world, {...meaning, sets}, name)
  return {name, sets: definitions.length > 0 ? [...new Set(setsOf(definitions))] : meaning.sets, definitions}
}

function usesIn(
  world: World,
  to: 'name' | 'text' | 'file',
  testFor: (siteKey: string, file: ScannedFile) => ((text: string) => boolean) | undefined,
): Occurrence[] {
  return usersOf(modelOf(world), to, true).flatMap((file) =>
    Object.entries(file.references(to, true)).flatMap(([key, {names, places}]) => {
      const test = testFor(key, file)
      const found: Occurrence[] = []
      if (test) names.forEach((text, index) => test(text) && found.push({file, place: places[index] as Place, text}))
      return found
    }),
  )
}

/** In the mod and in its base. */
export function referencesTo(world: World, {name, sets, definitions}: Nickname): Occurrence[] {
  return usesIn(world, 'name', (key, file) => {
    const site = siteOf(key)
    const sees = (set: string): boolean => {
      const scope = site.to === 'name' ? scopeOf(world, set, {site, file}) : undefined
      return !scope || definitions.length === 0 || definitions.some((each) => scope.includes(each.file))
    }
    const mayName = site.to === 'name' && site.sets.some((set) => sets.includes(set) && sees(set))
    return mayName ? (text) => sameName(text, name) : undefined
  })
}

/** The uses of names that pass a test, whether or not anything defines them. */
export function usesOfNames(world: World, test: (name: string) => boolean): Occurrence[] {
  return usesIn(world, 'name', () => test)
}

export function usesOfId(world: World, id: number): Occurrence[] {
  return usesIn(world, 'text', () => (text) => Number(text) === id)
}

export function usesOfTextKey(world: World, key: string): Occurrence[] {
  return world
    .ownFilesWith('data:textReferences')
    .flatMap((file) =>
      (dataIn(file, 'textReferences') ?? []).flatMap((each) =>
        sameName(each.key, key) ? {file, place: each.place, text: each.key} : [],
      ),
    )
}

const namesByHash = query(
  (world: World, set: string) =>
    new Map(
      world
        .definers(set)
        .flatMap((file) => file.names(set).map((name) => [nicknameHash(name, world.settings.codePage), name])),
    ),
)

export function definitionsHashed(world: World, hash: number, sets = hashedSets): Definition[] {
  const names = new Set(
    sets.flatMap(
      (set) =>
        namesByHash(world, set)
          .get(hash >>> 0)
          ?.toLowerCase() ?? [],
    ),
  )
  return [...names].flatMap((name) => definitionsOf(world, {to: 'name', sets}, name))
}

export function* allDefinitions(world: World): Generator<Definition> {
  for (const file of world.files.values()) {
    const seen = new Set<string>()
    for (const set of file.format.isLeaf ? [] : file.sets())
      for (const each of file.definitions(set)) if (addsNew(seen, `${each.place} ${each.key}`)) yield each
  }
}

/** What scan has found in one source of a file, which may be a table or a scene. */
export function meaningsIn(
  world: World,
  file: ScannedFile,
  isSource: (file: string) => boolean,
): (Occurrence & {meaning: Meaning})[] {
  const isHere = (place: Place): boolean => place > 0 && !file.originAt(place) && isSource(file.sourceAt(place).file)
  const defined = file
    .sets()
    .flatMap((set) =>
      file
        .definitions(set)
        .map(({place, name}) => ({file, place, text: name, meaning: meaningOfDefinition([set], file)})),
    )
  const used = (['name', 'text', 'file'] as const).flatMap((to) =>
    Object.entries(file.references(to)).flatMap(([key, {names, places}]) => {
      const meaning = meaningOfSite(world, siteOf(key), file, file.unit.path)
      return names.map((text, index) => ({file, place: places[index] as Place, text, meaning}))
    }),
  )
  return [...defined, ...used].filter(({place}) => isHere(place))
}
