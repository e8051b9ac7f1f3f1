import {query, type GameFile, type ScannedFile} from '@modwright/core/internal'
import {distance, Spheres, type Point} from '../engine/spheres.ts'
import type {Model} from './model.ts'
import type {SectionRecord} from './record.ts'
import {axisOf} from './routes.ts'
import {sectionsIn} from './sections.ts'

export const spaceReads = {
  system: {object: 'nickname archetype pos', zone: 'nickname pos size shape'},
  solar: {solar: 'nickname type solar_radius docking_sphere'},
}

/** Each role asks about each object of the mod's systems. Of the base's, few are asked about. */
const solarsIn = query((model: Model, system: GameFile) => {
  const solars = new Map<number, {solar: SectionRecord; type: string | undefined}>()
  for (const object of sectionsIn(system, 'object')) {
    const solar = model.find('solar', 'solar', object.get('archetype'))
    if (solar) solars.set(object.order, {solar, type: solar.get('type')?.key})
  }
  return solars
})

export const solarOf = (model: Model, object: SectionRecord): SectionRecord | undefined =>
  object.file.unit.own
    ? solarsIn(model, object.file).get(object.order)?.solar
    : model.find('solar', 'solar', object.get('archetype'))

/** The lower-case `type` of an object's archetype. */
export const typeOf = (model: Model, object: SectionRecord): string | undefined =>
  object.file.unit.own ? solarsIn(model, object.file).get(object.order)?.type : solarOf(model, object)?.get('type')?.key

export const radiusOf = (model: Model, object: SectionRecord): number =>
  solarOf(model, object)?.numbers('solar_radius')[0] ?? 0

/** Whether an object's archetype has a `docking_sphere` of one of these sorts. */
export const hasSphere = (model: Model, object: SectionRecord, ...sorts: string[]): boolean =>
  !!solarOf(model, object)
    ?.all('docking_sphere')
    .some(({key}) => sorts.includes(key))

/** How far a zone reaches from its middle, at most. */
export function reachOf(zone: SectionRecord): number {
  const size = zone.numbers('size')
  return zone.get('shape')?.key === 'box' ? distance(size, []) / 2 : Math.max(0, ...size)
}

const zonesWith = query(
  (system: GameFile, key: string) =>
    new Spheres(sectionsIn(system, 'zone', key), (zone) => [zone.numbers('pos'), reachOf(zone)]),
)

/** A zone with a key that reaches to an object. */
export function zoneAround(
  object: SectionRecord,
  key: string,
  test: (zone: SectionRecord) => boolean = () => true,
): SectionRecord | undefined {
  return zonesWith(object.file, key).around(object.numbers('pos'), test)
}

export const objectsIn = query(
  (system: GameFile) => new Map(sectionsIn(system, 'object').map((object) => [object.get('nickname')?.key, object])),
)

/** A ring counts as the whole disc. */
export function holds(zone: SectionRecord, point: Point): boolean {
  const [middle, [first = 0, second = 0, third = 0]] = [zone.numbers('pos'), zone.numbers('size')]
  const [x = 0, y = 0, z = 0] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ].map((axis) =>
    Math.abs(
      axisOf(zone, axis).reduce((sum, part, index) => sum + part * ((point[index] ?? 0) - (middle[index] ?? 0)), 0),
    ),
  )
  switch (zone.get('shape')?.key) {
    case 'box':
      return x <= first / 2 && y <= second / 2 && z <= third / 2
    case 'ellipsoid':
      return Math.hypot(x / first, y / second, z / third) <= 1
    case 'cylinder':
      return Math.hypot(x, z) <= first && y <= second / 2
    case 'ring':
      return Math.hypot(x, z) <= first && y <= third / 2
    default:
      return Math.hypot(x, y, z) <= first
  }
}

export const fieldReads = {
  system: {asteroids: 'file zone', zone: 'nickname pos size shape rotate'},
  field: {'exclusion zones': 'exclusion exclude'},
}

const zonesIn = query(
  (system: GameFile) => new Map(sectionsIn(system, 'zone').map((zone) => [zone.get('nickname')?.key, zone])),
)

const fieldsIn = query((system: GameFile) => {
  const fields = sectionsIn(system, 'asteroids').flatMap((field) => {
    const zone = zonesIn(system).get(field.get('zone')?.key ?? '')
    return zone && zone.get('shape')?.key !== 'ring' ? {zone, path: field.get('file')} : []
  })
  return new Spheres(fields, ({zone}) => [zone.numbers('pos'), reachOf(zone)])
})

/** The file of a field of rocks that an object lies in. */
export function fieldAround(model: Model, object: SectionRecord): ScannedFile | undefined {
  const point = object.numbers('pos')
  const file = model.fileAt(fieldsIn(object.file).around(point, ({zone}) => holds(zone, point))?.path)
  return file?.unit.source && !file.facts.unreadable ? file : undefined
}

/** Whether one of a field's exclusions holds an object. An unknown one has a message of its own, and might. */
export function isClearedIn(field: ScannedFile, object: SectionRecord): boolean {
  const names = sectionsIn(field, 'exclusion zones').flatMap((each) => [
    ...each.all('exclusion'),
    ...each.all('exclude'),
  ])
  return names.map(({key}) => zonesIn(object.file).get(key)).some((zone) => !zone || holds(zone, object.numbers('pos')))
}
