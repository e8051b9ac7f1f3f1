import {distance, words} from '@modwright/freelancer-model/internal'
import {copyOfEntry, Entry, Section, type IniEntry, type IniRoot, type IniSection} from '@modwright/plugin-ini/internal'
import {isNumeric, rounded, sameName, type Complain, type Place} from '@modwright/source/internal'

type Point = number[]

/** As between the rings of nearly every lane of the retail game. */
const ringSpacing = 7500
const legRadius = 750
const mostRings = 1000

/** What the rings of the retail game's first system have. */
const ringDefaults = {
  ids_name: '260920',
  archetype: 'Trade_Lane_Ring',
  ids_info: '66170',
  behavior: 'NOTHING',
  difficulty_level: '2',
  loadout: 'trade_lane_ring_li_01',
  pilot: 'pilot_solar_easy',
}

const oneOfEachPatroller = ['patroller', 'police_patroller', 'pirate_patroller'].map((name) => `1, ${name}`)

/** What most legs of its patrols have. */
const patrolDefaults = {
  sort: '99',
  density: '3',
  repop_time: '90',
  max_battle_size: '4',
  pop_type: 'attack_patrol',
  relief_time: '30',
  usage: 'patrol',
  mission_eligible: 'true',
  density_restriction: [...oneOfEachPatroller, '4, lawfuls', '4, unlawfuls'],
}

/** What most legs of its traders' routes have. */
const tradeDefaults = {
  ...patrolDefaults,
  sort: '96',
  density: '5',
  repop_time: '30',
  pop_type: 'trade_path',
  relief_time: '20',
  usage: 'trade',
  density_restriction: oneOfEachPatroller,
}

const degrees = (radians: number): number => rounded((radians * 180) / Math.PI, 2)
const between = (from: Point, to: Point, share: number): Point =>
  from.map((start, axis) => rounded(start + ((to[axis] ?? 0) - start) * share))

function directionOf(from: Point, to: Point): [number, number, number] {
  return to.map((end, axis) => (end - (from[axis] ?? 0)) / distance(from, to)) as [number, number, number]
}

/** A section that stands for several, with the keys that are its own taken apart from those that it hands on. */
class Shorthand {
  private readonly place: Place

  constructor(
    private readonly section: IniSection,
    private readonly ownKeys: string[],
    private readonly complain: Complain,
  ) {
    this.place = section.place ?? 0
  }

  entries(key: string): IniEntry[] {
    return this.section.children.filter((entry) => sameName(entry.key, key))
  }

  needed(key: string, fix?: string): IniEntry | undefined {
    return (
      this.entries(key).find(({values}) => values[0]) ??
      this.complain(this.place, `A [${this.section.name}] needs \`${key}\`.`, fix)
    )
  }

  /** Nothing, unless all are points and each differs from the one before. */
  points(entries: (IniEntry | undefined)[]): Point[] | undefined {
    const points: Point[] = []
    for (const entry of entries) {
      if (!entry) return undefined
      if (entry.values.length !== 3 || !entry.values.every(isNumeric))
        return this.complain(entry.place ?? 0, 'A point is three numbers.', 'Write it as [1000, 0, -2500].')
      const [point, previous] = [entry.values.map(Number), points.at(-1)]
      if (previous && distance(previous, point) < 1)
        return this.complain(entry.place ?? 0, 'This is the same point as the one before.')
      points.push(point)
    }
    return points
  }

  make(
    name: string,
    worked: Record<string, (string | number)[] | IniEntry | undefined>,
    defaults: Record<string, string | string[]>,
  ): IniSection {
    const made = new Section(name, this.place)
    const given = this.section.children.filter(({key}) => !this.ownKeys.includes(key.toLowerCase()))
    const isGiven = (key: string): boolean => given.some((entry) => sameName(entry.key, key))
    const copy = (entry: IniEntry, key = entry.key): IniEntry =>
      Object.assign(copyOfEntry(entry, entry.place ?? 0, key), {places: entry.places})
    for (const [key, values] of [
      ...Object.entries(worked),
      ...Object.entries(defaults).flatMap(([each, lines]) =>
        [lines].flat().map((line) => [each, line.split(', ')] as const),
      ),
    ])
      if (values && !isGiven(key))
        made.children.push('key' in values ? copy(values, key) : new Entry(key, values.map(String), this.place))
    made.children.push(...given.map((entry) => copy(entry)))
    return made
  }
}

function ringsOf(section: IniSection, complain: Complain): IniSection[] {
  const lane = new Shorthand(section, words('nickname from to from_name to_name rings'), complain)
  const [stem, [from, to] = []] = [
    lane.needed('nickname')?.values[0],
    lane.points([lane.needed('from'), lane.needed('to')]),
  ]
  if (
    !stem ||
    !from ||
    !to ||
    !lane.needed('reputation', 'Name the faction that owns it, as every ring of the retail game does.')
  )
    return []
  const [asked] = lane.entries('rings')
  const count = asked ? Number(asked.values[0]) : Math.max(1, Math.round(distance(from, to) / ringSpacing)) + 1
  if (!Number.isInteger(count) || count < 2 || count > mostRings)
    return complain(asked?.place ?? section.place ?? 0, 'A lane has from 2 to 1,000 rings.') ?? []
  // A ring faces along its own -z.
  const [x, y, z] = directionOf(from, to)
  const rotate = [degrees(Math.asin(y)), degrees(Math.atan2(-x || 0, -z || 0)), 0]
  const ring = (index: number): string[] | undefined =>
    index >= 0 && index < count ? [`${stem}_${index + 1}`] : undefined
  return Array.from({length: count}, (_, index) => {
    const end = index === 0 ? 'from_name' : index === count - 1 ? 'to_name' : undefined
    const links = {
      prev_ring: ring(index - 1),
      next_ring: ring(index + 1),
      tradelane_space_name: end && lane.entries(end)[0],
    }
    return lane.make(
      'Object',
      {nickname: ring(index), pos: between(from, to, index / (count - 1)), rotate, ...links},
      ringDefaults,
    )
  })
}

/** A leg is a cylinder whose own y axis leads onward. Of the two ways to turn it so, retail has the one with the smaller yaw. */
function turnOfLeg([x, y, z]: [number, number, number]): number[] {
  return z > 0
    ? [degrees(Math.acos(-y)), degrees(Math.atan2(-x, z)), 180]
    : [-degrees(Math.acos(y)), degrees(Math.atan2(-x, -z || 0)), 0]
}

function legsOf(section: IniSection, complain: Complain): IniSection[] {
  const route = new Shorthand(section, words('nickname points radius'), complain)
  const stem = route.needed('nickname')?.values[0]
  const points = route.points(route.entries('points'))
  if (points && points.length < 2) complain(section.place ?? 0, `A [${section.name}] needs two or more \`points\`.`)
  if (!stem || !points) return []
  const radius = route.entries('radius')[0]?.values[0] ?? legRadius
  const toughness = route.entries('encounter')[0]?.values[1]
  const firsts = (key: string): string[] => route.entries(key).flatMap(({values}) => values[0]?.toLowerCase() ?? [])
  const uses =
    firsts('usage').length > 0
      ? firsts('usage')
      : firsts('encounter').map((name) => (name.startsWith('tradep_') ? 'trade' : 'patrol'))
  const factions = new Set(route.entries('faction').flatMap(({values}) => values[0] ?? []))
  const defaults = {
    ...(uses[0] === 'trade' ? tradeDefaults : patrolDefaults),
    ...(new Set(uses).size > 1 && {usage: 'trade, patrol'}),
    faction_weight: [...factions].map((name) => `${name}, 10`),
  }
  return points.slice(1).map((to, index) => {
    const from = points[index] as Point
    const worked = {
      nickname: [`${stem}_${index + 1}`],
      pos: between(from, to, 0.5),
      rotate: turnOfLeg(directionOf(from, to)),
      shape: ['CYLINDER'],
      size: [radius, rounded(distance(from, to))],
      path_label: [stem.replace(/^zone_.*?_path_/i, ''), index + 1],
      toughness: toughness ? [toughness] : undefined,
    }
    return route.make('Zone', worked, defaults)
  })
}

const makers = new Map([
  ['tradelane', ringsOf],
  ['patrolroute', legsOf],
])

/** Puts rings in the place of each [TradeLane], and zones in that of each [PatrolRoute]. */
export function layPaths(root: IniRoot, isSystem: boolean, complain: Complain): void {
  // Equipment has a [TradeLane] of its own.
  const isMeant = ({children}: IniSection): boolean =>
    isSystem || children.some(({key}) => /^(from|points)$/i.test(key))
  root.children = root.children.flatMap((section) => {
    const make = makers.get(section.name.toLowerCase())
    return make && isMeant(section) ? make(section, complain) : section
  })
}
