import type {PluginChange, PluginSelector} from '@modwright/core'
import type {Line, Section, Value} from '@modwright/freelancer-model'

/** A jump from one system to another, by their lower-case names. */
export type Hop = [from: string, to: string]

/** The jumps that one table may use. */
interface Jumps {
  systems: Value[]
  added: Hop[]
  isGone(hop: Hop): boolean
}

type Exits = Map<string, Set<string>>

/** The shortest way from a system to each that it reaches. */
function waysFrom(start: string, exits: Exits): Map<string, string[]> {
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

/** What becomes of one section. */
interface Edit {
  /** Nothing, for a new one. */
  section: PluginSelector | undefined
  stale: Line[]
  fresh: string[][]
  lineCount: number
}

function changesOf(edits: Edit[]): PluginChange[] {
  const isEmptied = ({stale, fresh, lineCount}: Edit): boolean =>
    fresh.length === 0 && stale.length > 0 && stale.length === lineCount
  const edited = edits.filter((edit) => !isEmptied(edit) && edit.stale.length + edit.fresh.length > 0)
  return [
    ...edited.map(({section, stale, fresh}): PluginChange => {
      const remove = stale.map(({values}) => ({Path: values.map(({text}) => text)}))
      return section
        ? {edit: section, remove, append: fresh.map((Path) => ({Path}))}
        : {add: {SystemConnections: {Path: fresh}}}
    }),
    // These sections are known by their number, so the last goes first.
    ...edits
      .filter(isEmptied)
      .reverse()
      .map(({section}) => ({remove: section as PluginSelector})),
  ]
}

/**
 * Keeps the lines that still give a shortest way, and works out the rest. Of the base's jumps it uses only those that
 * the table does: the retail game leaves out its locked ones and those of the story.
 */
export function changesToTable(sections: Section[], {systems, added, isGone}: Jumps): PluginChange[] {
  const spelt = new Map(systems.map(({key, text}) => [key, text]))
  const exits: Exits = new Map()
  const open = (from: string, to: string): void => {
    if (exits.get(from)?.has(to) || isGone([from, to]) || !spelt.has(from) || !spelt.has(to)) return
    exits.set(from, (exits.get(from) ?? new Set<string>()).add(to))
    if (!exits.has(to)) exits.set(to, new Set())
  }
  const edits: Edit[] = []
  const rows = sections.flatMap((section, index) => {
    const lines = section.lines('Path')
    const edit: Edit = {section: {SystemConnections: {}, nth: index + 1}, stale: [], fresh: [], lineCount: lines.length}
    edits.push(edit)
    return lines.map((line) => ({edit, line, names: line.values.map(({key}) => key)}))
  })
  for (const {names} of rows)
    for (let index = 3; index < names.length; index++) open(names[index - 1] as string, names[index] as string)
  const ofTable = new Map([...spelt.keys()].map((from) => [from, waysFrom(from, exits)]))
  for (const hop of added) open(...hop)
  const ways = new Map([...spelt.keys()].map((from) => [from, waysFrom(from, exits)]))
  const [homes, kept] = [new Map<string, Edit>(), new Set<string>()]
  for (const {edit, line, names} of rows) {
    const [from, to, way] = [names[0] ?? '', names[1] ?? '', names.slice(2)]
    const best = ways.get(from)?.get(to)
    const wasShortest = ofTable.get(from)?.get(to)?.length === way.length
    const holds =
      best && everyHop(way, (here, next) => exits.get(here)?.has(next)) && (best.length >= way.length || !wasShortest)
    if (holds) kept.add(`${from},${to}`)
    else edit.stale.push(line)
    if (!homes.has(from)) homes.set(from, edit)
  }
  for (const [from, reached] of ways) {
    const home = homes.get(from) ?? {section: undefined, stale: [], fresh: [], lineCount: 0}
    if (!home.section) edits.push(home)
    for (const [to, way] of exits.has(from) ? reached : [])
      if (!kept.has(`${from},${to}`)) home.fresh.push([from, to, ...way].map((name) => spelt.get(name) ?? name))
  }
  return changesOf(edits)
}
