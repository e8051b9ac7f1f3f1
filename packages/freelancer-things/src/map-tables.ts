import type {PluginPlace} from '@modwright/core'
import type {Line, Section, Value} from '@modwright/freelancer-model'
import type {Context} from './context.ts'

/** A `Map` line, and what has asked for it. */
interface Row {
  values: (Value | string)[]
  at: PluginPlace
}

/** Rows take the place of the base's lines that have the same first values, this many of them. */
function writeTable({world, patch, report}: Context, path: string, name: string, identity: number, rows: Row[]): void {
  if (rows.length === 0) return
  const said = (values: Row['values']): string =>
    values.map((value) => (typeof value === 'string' ? value : (world.idOf(value) ?? value.key))).join()
  const sections = world.sectionsIn(path, name)
  // No line of the base can have a text that the build numbers.
  const mayBeThere = world.changes(path) || rows.some(({values: [first]}) => (world.idOf(first as Value) ?? 0) >= 0)
  const lines = (mayBeThere ? sections : []).flatMap((section) =>
    section.lines('Map').map((line): [Section, Line] => [section, line]),
  )
  const present = new Map(lines.map((each) => [said(each[1].values.slice(0, identity)), each]))
  const added = new Map<string, Row>()
  if (sections.length === 0) patch(path, {add: {[name]: {}}}, rows[0]?.at)
  for (const row of rows) {
    const key = said(row.values.slice(0, identity))
    const [section, line] = present.get(key) ?? []
    const rival = added.get(key) ?? (line && {values: line.values, at: line})
    if (rival && said(rival.values) === said(row.values)) continue
    if (rival && world.authorOf(rival.at) !== 'base') {
      const related = [{at: rival.at, text: 'This gives the other.'}]
      report(row.at, `${path} can have one line for this, and it has another.`, {fix: 'Keep one of them.', related})
      continue
    }
    if (section && line) patch(path, {edit: section, remove: {Map: line.values}}, row.at)
    patch(path, {edit: sections.at(-1) ?? name, append: {Map: row.values}}, row.at)
    added.set(key, row)
  }
}

/** `ids_info_docked` is the infocard that the game shows below an object's own. */
export function pairInfocards(context: Context): void {
  const {world, report} = context
  const rows = world.ownSections('system', 'Object', 'ids_info_docked').flatMap((object): Row | [] => {
    const [first, docked] = [object.get('ids_info'), object.get('ids_info_docked')]
    if (docked && !first) report(docked, '`ids_info_docked` follows an `ids_info`, and this object has none.')
    if (!first || !docked || world.idOf(first) === undefined || world.idOf(docked) === undefined) return []
    return {values: [first, docked], at: docked}
  })
  writeTable(context, 'DATA/INTERFACE/infocardmap.ini', 'InfocardMapTable', 1, rows)
}

/** `reveals` says what the `know` above it puts on the map. */
export function mapKnowledge(context: Context): void {
  const {world, report} = context
  const rows: Row[] = []
  for (const npc of world.ownSections('mbases', 'GF_NPC', 'reveals')) {
    let know: Line | undefined
    for (const line of npc.lines('know', 'reveals')) {
      if (line.key === 'know') know = line
      else if (!know) report(line, '`reveals` belongs to a `know`, and none stands above it.')
      const [text, [target, flags = '1']] = [know?.values[1], line.values]
      if (line !== know && text && target && world.idOf(text) !== undefined)
        rows.push({values: [text, target, flags], at: line})
    }
  }
  writeTable(context, 'DATA/INTERFACE/knowledgemap.ini', 'KnowledgeMapTable', 2, rows)
}
