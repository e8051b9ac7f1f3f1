import type {ScannedFile} from '@modwright/core/internal'
import {
  alsoReads,
  distance,
  hasSphere,
  holds,
  nameOf,
  objectsOfBase,
  placeReads,
  radiusOf,
  sectionsIn,
  solarOf,
  spaceReads,
  Spheres,
  systemFiles,
  typeOf,
  words,
  zoneAround,
  type Model,
  type Report,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const bodies = words('sun planet moon')
/** What a ship flies up to. */
const ports = words('station docking_ring jump_gate jump_hole airlock_gate tradelane_ring')
const visited = [...ports, ...words('mission_satellite weapons_platform destroyable_depot')]

/** Less than this a second can be flown through. */
const deadly = 20_000
/** Those of the retail game are 114 to 383 above the ground. */
const highestRing = 1500

const posOf = (object: SectionRecord): number[] => object.numbers('pos')

const belongTogether = (one: SectionRecord, other: SectionRecord): boolean =>
  one.has('parent') || other.has('parent') || (one.has('base') && one.get('base')?.key === other.get('base')?.key)

function checkSystem(system: ScannedFile, model: Model, report: Report): void {
  const ofTypes = (types: string[]): SectionRecord[] =>
    sectionsIn(system, 'object').filter((each) => each.has('pos') && types.includes(typeOf(model, each) ?? ''))
  const solid = new Spheres(ofTypes(bodies), (body) => [posOf(body), radiusOf(model, body)])
  const berths = new Spheres(ofTypes(ports), (port) => [
    posOf(port),
    Math.max(100, Math.min(radiusOf(model, port) / 2, 200)),
  ])
  for (const object of ofTypes([...visited, 'planet', 'moon'])) {
    const [type = '', point] = [typeOf(model, object), posOf(object)]
    const tell = (other: SectionRecord, problem: string, effect: string): void =>
      report(object.get('pos'), `${quote(nameOf(object))} ${problem} ${quote(nameOf(other))}.`, {
        effect,
        fix: 'Move one of them.',
        blame:
          other.name === 'zone'
            ? [other.get('pos'), other.get('size'), other.get('damage')]
            : [other.get('pos'), other.get('archetype')],
      })
    // Mods make one planet of several that have one middle.
    const isApart = (body: SectionRecord): boolean =>
      body !== object &&
      !object.has('parent') &&
      (!bodies.includes(type) ||
        typeOf(model, body) === 'sun' ||
        object.has('base') ||
        distance(point, posOf(body)) > 0)
    const body = solid.around(point, isApart)
    const isPort = ports.includes(type)
    const zone =
      isPort && !body
        ? zoneAround(object, 'damage', (each) => (each.numbers('damage')[0] ?? 0) >= deadly && holds(each, point))
        : undefined
    const twin =
      isPort && !body
        ? berths.around(point, (each) => each.order < object.order && !belongTogether(each, object))
        : undefined
    if (body) tell(body, 'is inside', 'Nobody can get to it.')
    else if (zone) tell(zone, 'is inside the deadly zone', 'Whoever flies to it dies.')
    else if (twin) tell(twin, 'is on top of', 'Ships crash into one on their way to the other.')
  }
}

function checkRings(system: ScannedFile, model: Model, report: Report): void {
  for (const ring of sectionsIn(system, 'object', 'base dock_with').filter(
    (each) => typeOf(model, each) === 'docking_ring',
  )) {
    const others = objectsOfBase(system, ring.get('dock_with'))
    const planet = others.find((each) => bodies.includes(typeOf(model, each) ?? ''))
    const height = planet ? Math.round(distance(posOf(ring), posOf(planet)) - radiusOf(model, planet)) : 0
    if (planet && height > highestRing)
      report(ring.get('pos'), `This docking ring is ${height} above the ground of ${quote(nameOf(planet))}.`, {
        subject: `${nameOf(ring)} height`,
        effect: 'Those of the game are 114 to 383 above it.',
        blame: [planet.get('pos'), planet.get('archetype')],
      })
    const mooring = others.find((each) => each.has('dock_with'))
    if (mooring && !hasSphere(model, mooring, 'ring', 'berth') && mooring !== planet && solarOf(model, mooring))
      report(mooring, `This mooring stands above the docking ring ${quote(nameOf(ring))} in the file.`, {
        effect: 'Ships are reported to leave by the first of the two.',
        fix: 'Move it below the ring.',
        blame: [ring],
      })
  }
}

export const misplacedObject = defineRule({
  id: 'misplaced-object',
  severity: 'warning',
  summary:
    'Nothing that a ship flies to is inside a sun, a planet or a deadly zone, or on top of another. A docking ring is near its planet, and above its mooring in the file.',
  effect: 'Ships cannot get to it.',
  examples: differingIn(
    inFile.system,
    object('Li01_annex', 'pos = …', 'archetype = smallstation1'),
    '0, 0, 50',
    '0, 0, 5000',
  ),
  reads: alsoReads(placeReads, spaceReads, {system: {object: 'parent', zone: 'damage rotate'}}),
  each: {
    files: systemFiles,
    check(system, model, report) {
      checkSystem(system, model, report)
      checkRings(system, model, report)
    },
  },
})
