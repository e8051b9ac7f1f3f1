import type {PluginLines} from '@modwright/core'
import type {Line, Section} from '@modwright/freelancer-model'
import type {Context} from '../context.ts'
import {propertiesSetFor} from '../factions/faction.ts'
import {factionKind, npcShipKind} from '../factions/kinds.ts'
import {likenessesOf, type Likeness} from './likenesses.ts'

/** A file in which each faction has a section. */
interface Table {
  path: string
  kind: string
  name: string
  /** The key that names the faction. */
  owner: string
  /** Whether the game needs one for each faction. */
  isNeeded?: true
}

const tables: Table[] = [
  {
    path: 'DATA/MISSIONS/faction_prop.ini',
    kind: 'faction_prop',
    name: 'FactionProps',
    owner: 'affiliation',
    isNeeded: true,
  },
  {path: 'DATA/MISSIONS/empathy.ini', kind: 'empathy', name: 'RepChangeEffects', owner: 'group', isNeeded: true},
  {
    path: 'DATA/EQUIPMENT/commodities_per_faction.ini',
    kind: 'commodities_per_faction',
    name: 'FactionGood',
    owner: 'faction',
  },
]

/** What a line gives: its key, or one `event`. */
const subjectOf = ({key, values}: Line): string =>
  /^event$/i.test(key) ? `event ${values[0]?.key}` : key.toLowerCase()

/** Empathy goes both ways, so it is written with the other relations. */
const linesOf = (section: Section, {owner}: Table): Line[] =>
  section.lines().filter((line) => ![owner, 'empathy_rate'].includes(subjectOf(line)))

/** A value is no longer the model's, so a fault in it is blamed on `like`. */
const copyOf = (lines: Line[]): PluginLines[] =>
  lines.map(({key, values}) => ({[key]: values.length > 0 ? values.map(({text}) => text) : ''}))

/** Goes through the new factions with the lines of each one's model, as `work` has left them. */
function eachSection(
  {world, patch}: Context,
  likenesses: Likeness[],
  concerns: (table: Table) => boolean,
  work: (table: Table, likeness: Likeness, own: Section | undefined, ofModel: Line[]) => Line[],
): void {
  for (const table of likenesses.length > 0 ? tables.filter(concerns) : []) {
    const sections = new Map(
      world
        .sectionsIn(table.path, table.name)
        .toReversed()
        .map((each) => [each.get(table.owner)?.key, each]),
    )
    const finished = new Map<string, Line[]>()
    for (const likeness of likenesses) {
      const {faction, model, at} = likeness
      if (table.isNeeded) patch(table.path, [], at)
      const original = sections.get(model.key)
      const ofModel = finished.get(model.key) ?? (original && linesOf(original, table))
      if (ofModel) finished.set(faction.key, work(table, likeness, sections.get(faction.key), ofModel))
    }
  }
}

const lacking = (own: Line[], ofModel: Line[]): Line[] => {
  const given = new Set(own.map(subjectOf))
  return ofModel.filter((line) => !given.has(subjectOf(line)))
}

/** Gives a faction a copy of each section of its model's that the author has not written, so that a patch can edit it. */
export function copyFactions(context: Context): void {
  eachSection(
    context,
    likenessesOf(context.world, context.things(factionKind.kind), context.report),
    () => true,
    (table, {faction, at}, own, ofModel) => {
      if (own) return [...linesOf(own, table), ...lacking(linesOf(own, table), ofModel)]
      context.patch(table.path, {add: {[table.name]: [{[table.owner]: faction.text}, ...copyOf(ofModel)]}}, at)
      const set = table.kind === 'faction_prop' ? propertiesSetFor(context, faction.text) : {}
      if (Object.keys(set).length > 0)
        context.patch(table.path, {edit: {[table.name]: {[table.owner]: faction.text}}, set}, at)
      return ofModel
    },
  )
}

/** Gives the author's own sections the keys that they lack, and hands on to a copy what a patch has done to its model. */
export function completeFactions(context: Context): void {
  const {world, patch} = context
  const said = (lines: Line[]): string => lines.map(({values}) => values.map(({key}) => key).join()).join(';')
  const likenesses = likenessesOf(world)
  // Mostly each is a copy of a section that nothing has changed, and the file need not be read.
  const mayDiffer = ({kind, name, owner}: Table): boolean => {
    const changed = new Map(world.ownSections(kind, name, owner).map((each) => [each.get(owner)?.key, each.get(owner)]))
    return likenesses.some(({faction, model}) => {
      const own = changed.get(faction.key)
      return changed.has(model.key) || (own && world.authorOf(own) !== 'generator')
    })
  }
  eachSection(context, likenesses, mayDiffer, (table, {faction, at}, own, ofModel) => {
    if (!own) return ofModel
    const [edit, lines] = [{[table.name]: {[table.owner]: faction.text}}, linesOf(own, table)]
    if (world.authorOf(own.get(table.owner) ?? own) !== 'generator') {
      const more = lacking(lines, ofModel)
      if (more.length > 0) patch(table.path, {edit, append: copyOf(more)}, at)
      return [...lines, ...more]
    }
    // The header is the patch's once that has taken a line out. What the copy lacks is then meant.
    const isWhole = world.authorOf(own) === 'generator'
    const hasShips = context.things(npcShipKind.kind, 'faction', faction.text).length > 0
    const declared = [
      ...Object.keys(propertiesSetFor(context, faction.text)).map((key) => key.toLowerCase()),
      hasShips && 'npc_ship',
    ]
    return [...new Set([...lines, ...ofModel].map(({key}) => key.toLowerCase()))].flatMap((key) => {
      const [mine = [], theirs = []] = [lines, ofModel].map((each) =>
        each.filter((line) => line.key.toLowerCase() === key),
      )
      const isEdited =
        declared.includes(key) ||
        mine.some((line) => world.authorOf(line) === 'mod') ||
        (!isWhole && mine.length < theirs.length)
      if (isEdited || said(mine) === said(theirs)) return mine
      patch(table.path, theirs.length > 0 ? {edit, set: copyOf(theirs)} : {edit, unset: [key]}, at)
      return theirs
    })
  })
}
