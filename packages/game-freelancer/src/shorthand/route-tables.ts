import {Entry, Section, type IniEntry, type IniRoot, type IniSection} from '@modwright/plugin-ini/internal'
import {remember, sameName} from '@modwright/source/internal'

/** A jump from one system to another, by their lower-case names. */
export type Hop = [from: string, to: string]

/** What link knows of the jumps that one table may use. */
export interface RouteChanges {
  /** As universe.ini spells them. */
  systems: string[]
  added: Hop[]
  removed: Hop[]
}

/** The shortest way from a system to each that it reaches. */
function waysFrom(start: string, exits: Map<string, Set<string>>): Map<string, string[]> {
  const ways = new Map([[start, [start]]])
  for (const [here, way] of ways)
    for (const next of exits.get(here) ?? []) if (!ways.has(next)) ways.set(next, [...way, next])
  return ways
}

function everyHop(way: string[], holds: (from: string, to: string) => unknown): boolean {
  for (let index = 1; index < way.length; index++)
    if (!holds(way[index - 1] as string, way[index] as string)) return false
  return true
}

const lowerValues = ({values}: IniEntry): string[] => values.map((value) => value.toLowerCase())

/**
 * Keeps the lines that still give a shortest way, and works out the rest. Of the base's jumps it uses only those that
 * the table does: the retail game leaves out its locked ones and those of the story.
 */
export function updateRoutes(root: IniRoot, {systems, added, removed}: RouteChanges): void {
  const spelt = new Map(systems.map((name) => [name.toLowerCase(), name]))
  const gone = new Set(removed.map(String))
  const sections = root.children.filter(({name}) => sameName(name, 'SystemConnections'))
  const exits = new Map<string, Set<string>>()
  const open = (from: string, to: string): void => {
    if (exits.get(from)?.has(to) || gone.has(`${from},${to}`) || !spelt.has(from) || !spelt.has(to)) return
    remember(exits, from, () => new Set()).add(to)
    remember(exits, to, () => new Set())
  }
  const rows = sections.flatMap((section) =>
    section.children.map((entry) => ({section, entry, values: lowerValues(entry)})),
  )
  for (const {values} of rows)
    for (let index = 3; index < values.length; index++) open(values[index - 1] as string, values[index] as string)
  const ofTable = new Map([...exits].map(([from, targets]) => [from, new Set(targets)]))
  for (const hop of added) open(...hop)
  const ways = new Map([...spelt.keys()].map((from) => [from, waysFrom(from, exits)]))
  const before = new Map<string, Map<string, string[]>>()
  const homes = new Map<string, IniSection>()
  const [kept, stale] = [new Set<string>(), new Set<IniEntry>()]
  for (const {section, entry, values} of rows) {
    const from = values[0] ?? ''
    const to = values[1] ?? ''
    const way = values.slice(2)
    const best = ways.get(from)?.get(to)
    const wasShortest = (): boolean =>
      remember(before, from, () => waysFrom(from, ofTable)).get(to)?.length === way.length
    const holds =
      best && everyHop(way, (here, next) => exits.get(here)?.has(next)) && (best.length >= way.length || !wasShortest())
    if (holds) kept.add(`${from},${to}`)
    else stale.add(entry)
    if (!homes.has(from)) homes.set(from, section)
  }
  for (const section of sections) section.children = section.children.filter((entry) => !stale.has(entry))
  for (const [from, reached] of ways) {
    for (const [to, way] of exits.has(from) ? reached : []) {
      if (kept.has(`${from},${to}`)) continue
      const home = remember(
        homes,
        from,
        () => root.children[root.children.push(new Section('SystemConnections', 0)) - 1] as IniSection,
      )
      home.children.push(
        new Entry(
          'Path',
          [from, to, ...way].map((name) => spelt.get(name) ?? name),
          0,
        ),
      )
    }
  }
  root.children = root.children.filter((section) => section.children.length > 0 || !sections.includes(section))
}
