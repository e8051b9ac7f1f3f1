import {query, type GameFile} from '@modwright/core/internal'
import {
  allKinds,
  allSectionsIn,
  keyIn,
  schemaFor,
  setOfRole,
  siteOf,
  valueAt,
  valuesOf,
  type KeySchema,
  type Model,
  type SectionRecord,
  type Value,
} from '@modwright/freelancer-model/internal'
import type {IniEntry} from '@modwright/plugin-ini'
import {Entry, type IniSection} from '@modwright/plugin-ini/internal'
import {pushTo, sameName} from '@modwright/source/internal'
import {schemaOf} from '../survey/propose.ts'
import {allRoles, rowsOf, sampleOf, type Things} from '../survey/sample.ts'

/** One slip. `change` makes it in a copy of the sections of the file. */
export interface Spoiling {
  file: GameFile
  says: string
  change(sections: IniSection[]): void
}

/** Picks one of some, by the seed. */
export type Picker = <Item>(items: readonly Item[]) => Item | undefined

/** One value of one line of a thing. */
interface Spot {
  thing: SectionRecord
  line: number
  index: number
  key: KeySchema
  spec: Value
  value: string
}

function spotsOf({role}: Things, thing: SectionRecord): Spot[] {
  const schema = schemaOf(role)
  return thing.node.children.flatMap(({key: written, values}, line) => {
    const key = schema && keyIn(schema, written)
    return values.flatMap((value, index) => {
      const spec = key && valueAt(valuesOf(key, values), index)
      return key && spec && value !== '' ? {thing, line, index, key, spec, value} : []
    })
  })
}

const indexOf = (thing: SectionRecord): number => allSectionsIn(thing.file).findIndex(({node}) => node === thing.node)

function inThing(thing: SectionRecord, says: string, change: (lines: IniEntry[]) => IniEntry[]): Spoiling {
  return {
    file: thing.file,
    says: `${thing.node.children.find(({key}) => /^nickname$/i.test(key))?.values[0] ?? `[${thing.node.name}]`}: ${says}`,
    change(sections) {
      const section = sections[indexOf(thing)] as IniSection
      section.children = change(section.children)
    },
  }
}

const replacing = ({thing, line, index, key, value}: Spot, now: string): Spoiling =>
  inThing(thing, `${key.name} has ${now} for ${value}`, (lines) =>
    lines.map((each, at) => (at === line ? new Entry(each.key, each.values.with(index, now), 0) : each)),
  )

/** What the things of a role have at the same place as a spot. */
const alike = (sample: Things, {key, index, spec}: Spot): string[] =>
  rowsOf(sample, key.lowerName)
    .flat()
    .flatMap((values) => (spec.many ? values.slice(key.values.length - 1) : (values[index] ?? [])))

const isFigure = ({spec, value}: Spot): boolean =>
  /^(int|float)$/.test(spec.type) && !spec.site && !spec.defines && Number(value) !== 0

/** Gives a slip, or nothing if the one that it has picked is something that a thing of the game has. */
type Spoiler = (sample: Things, pick: Picker) => Spoiling | undefined

const onSpot =
  (test: (spot: Spot) => boolean, spoil: (spot: Spot, sample: Things, pick: Picker) => string | undefined): Spoiler =>
  (sample, pick) => {
    const thing = pick(sample.things)
    const spots = thing ? spotsOf(sample, thing).filter(test) : []
    // By key first, so that a long table does not outweigh the rest.
    const key = pick([...new Set(spots.map((each) => each.key))])
    const spot = pick(spots.filter((each) => each.key === key))
    const now = spot && spoil(spot, sample, pick)
    return spot && now !== undefined ? replacing(spot, now) : undefined
  }

interface Referrer {
  /** Its kind, section and key. */
  site: string
  thing: SectionRecord
  entry: IniEntry
}

/** By lower-case name, the sections that have it as a value, and under which key. */
const referrers = query((model: Model) => {
  const all = new Map<string, Referrer[]>()
  for (const kind of Object.keys(allKinds))
    for (const thing of model.allSections(kind))
      for (const entry of thing.node.children) {
        const key = schemaFor({}).of([kind]).sections.get(thing.name)?.keys.get(entry.key.toLowerCase())
        entry.values.forEach((value, index) => {
          if (key && valueAt(valuesOf(key, entry.values), index)?.site)
            pushTo(all, value.toLowerCase(), {site: `${kind} ${thing.name} ${key.lowerName}`, thing, entry})
        })
      }
  return all
})

const nicknameOf = ({node}: SectionRecord): string =>
  node.children.find(({key}) => /^nickname$/i.test(key))?.values[0]?.toLowerCase() ?? ''

/** A part is a section that every file of the role has, or whatever names each thing of it under one key. */
const dropPart: Spoiler = ({model, role, things, keySets}, pick) => {
  if (role.section === undefined) {
    const name = pick([...(keySets[0] ?? [])].filter((each) => keySets.every((keys) => keys.has(each))))
    const file = pick(model.files(role.kind))
    const change = (sections: IniSection[]): void =>
      void sections.splice(0, Infinity, ...sections.filter((each) => `[${each.name.toLowerCase()}]` !== name))
    return name && file ? {file, says: `no ${name}`, change} : undefined
  }
  const mentionsOf = (thing: SectionRecord): Referrer[] => referrers(model).get(nicknameOf(thing)) ?? []
  const thing = setOfRole(role) && pick(things)
  const mention = thing && pick(mentionsOf(thing))
  const same = thing && mention ? mentionsOf(thing).filter(({site}) => site === mention.site) : []
  if (!thing || !mention || same.some((each) => each.thing.file !== mention.thing.file)) return undefined
  // Without what gives it its role, it is another thing and no spoilt one.
  if (mention.site === role.namedBy?.slice(0, 3).join(' ')) return undefined
  if (!things.every((each) => mentionsOf(each).some(({site}) => site === mention.site))) return undefined
  const isRow = mention.thing.node.children.filter(({key}) => key === mention.entry.key).length > 1
  return {
    file: mention.thing.file,
    says: `${nicknameOf(thing)}: nothing names it in ${mention.site}`,
    change(sections) {
      const holders = new Set(same.map((each) => sections[indexOf(each.thing)] as IniSection))
      for (const holder of holders)
        holder.children = holder.children.filter(
          ({key, values}) => key !== mention.entry.key || !values.some((value) => sameName(value, nicknameOf(thing))),
        )
      if (!isRow) sections.splice(0, Infinity, ...sections.filter((each) => !holders.has(each)))
    },
  }
}

/** By lower-case name, the most telling role of each thing of a set that its own lines give it. */
const rolesByName = query((model: Model, set: string) => {
  const roles = allRoles().filter((role) => setOfRole(role) === set && !role.namedBy)
  return new Map(
    roles
      .toReversed()
      .flatMap((role) => sampleOf(model, role).things.map((thing) => [nicknameOf(thing), role] as const)),
  )
})

function ofAnotherRole(spot: Spot, sample: Things, pick: Picker): string | undefined {
  const site = siteOf(spot.spec.site ?? '')
  const roles = rolesByName(
    sample.model,
    site.to === 'name' && site.sets.length === 1 && !site.scope ? (site.sets[0] ?? '') : '',
  )
  const usual = new Set(alike(sample, spot).map((name) => roles.get(name.toLowerCase())))
  const role = roles.has(spot.value.toLowerCase())
    ? pick([...new Set(roles.values())].filter((each) => !usual.has(each)))
    : undefined
  return pick([...roles].filter(([, each]) => each === role))?.[0]
}

function misspelt(spot: Spot, sample: Things, pick: Picker): string | undefined {
  const at = pick([...spot.value.matchAll(/([a-z])(?=(?!\1)[a-z])/gi)].map(({index}) => index))
  const typed =
    at === undefined
      ? undefined
      : `${spot.value.slice(0, at)}${spot.value[at + 1]}${spot.value[at]}${spot.value.slice(at + 2)}`
  return typed === undefined || alike(sample, spot).some((each) => sameName(each, typed)) ? undefined : typed
}

export const spoilers: Record<string, Spoiler> = {
  'drop a key'({things, keySets}, pick) {
    const thing = pick(things)
    const key = pick([...new Set(thing?.node.children.map((each) => each.key.toLowerCase()))])
    if (!thing || !key || thing.node.children.length < 2 || !keySets.every((keys) => keys.has(key))) return undefined
    return inThing(thing, `no ${key}`, (lines) => lines.filter((each) => !sameName(each.key, key)))
  },
  'drop a part': dropPart,
  'another role': onSpot(({spec}) => !!spec.site && spec.type === 'word', ofAnotherRole),
  // What a section calls itself cannot be misspelt.
  misspell: onSpot(
    ({key, spec}) => spec.type === 'word' && !spec.defines && (!!spec.site || key.lowerName !== 'nickname'),
    misspelt,
  ),
  scale: onSpot(isFigure, (spot, sample) => {
    const scaled = Number(spot.value) * 1000
    return alike(sample, spot).some((each) => Math.abs(Number(each)) >= Math.abs(scaled))
      ? undefined
      : String(Number(scaled.toPrecision(7)))
  }),
  negate: onSpot(isFigure, (spot, sample) =>
    alike(sample, spot).some((each) => Number(each) * Number(spot.value) < 0) ? undefined : String(-Number(spot.value)),
  ),
  'double a row'(sample, pick) {
    const thing = pick(sample.things)
    const spots = thing ? spotsOf(sample, thing).filter(({key}) => key.repeats) : []
    const key = pick([...new Set(spots.map((each) => each.key))])
    const spot = pick(spots.filter((each) => each.key === key))
    const hasTwins = (rows: string[][]): boolean =>
      new Set(rows.map((row) => row.join().toLowerCase())).size < rows.length
    if (!spot || rowsOf(sample, spot.key.lowerName).some(hasTwins)) return undefined
    return inThing(spot.thing, `${spot.key.name} twice`, (lines) =>
      lines.toSpliced(spot.line, 0, lines[spot.line] as IniEntry),
    )
  },
}
