import type {Value} from '@modwright/freelancer-model'
import type {Context} from '../context.ts'
import {likenessesOf, type Likeness} from './likenesses.ts'

/** A table in which each faction has a section, and there a line for each faction. */
interface Matrix {
  kind: string
  name: string
  owner: string
  key: string
  /** Which of the line's two values names the faction. */
  nameAt: number
}

const matrices: Matrix[] = [
  {kind: 'groups', name: 'Group', owner: 'nickname', key: 'rep', nameAt: 1},
  {kind: 'empathy', name: 'RepChangeEffects', owner: 'group', key: 'empathy_rate', nameAt: 0},
]

/** Gives each faction the row and the column of its model, wherever the author has said nothing. */
function extend({world, patch}: Context, {kind, name, owner, key, nameAt}: Matrix, likenesses: Likeness[]): void {
  const rows = new Map(
    world
      .sections(kind, name)
      .toReversed()
      .map((section) => {
        const cells = section
          .lines(key)
          .map(({values}) => ({about: values[nameAt]?.text ?? '', amount: values[1 - nameAt]?.text ?? '0'}))
        return [
          section.get(owner)?.key,
          {section, cells: new Map(cells.map((cell) => [cell.about.toLowerCase(), cell]))},
        ]
      }),
  )
  const inOrder = [...rows.values()].reverse()
  for (const {faction, model, at} of likenesses) {
    const [own, original] = [rows.get(faction.key), rows.get(model.key)]
    if (!own || !original) continue
    const added = new Map<typeof own, string[][]>()
    const add = (row: typeof own, about: string, amount = '0'): void => {
      if (row.cells.has(about.toLowerCase())) return
      row.cells.set(about.toLowerCase(), {about, amount})
      if (!added.has(row)) added.set(row, [])
      added.get(row)?.push([amount].toSpliced(nameAt, 0, about))
    }
    for (const [other, {about, amount}] of original.cells) if (other !== faction.key) add(own, about, amount)
    // Nobody has empathy with itself, so the two start with none for each other.
    add(own, model.text)
    for (const row of inOrder) {
      const cell = (row === own ? original : row).cells.get(model.key)
      if (cell || row === original) add(row, faction.text, cell?.amount)
    }
    for (const [{section}, lines] of added)
      patch(
        section.path,
        {edit: {[name]: {[owner]: (section.get(owner) as Value).text}}, count: 'all', append: {[key]: lines}},
        at,
      )
  }
}

export function relateFactions(context: Context): void {
  const likenesses = likenessesOf(context.world)
  for (const matrix of likenesses.length > 0 ? matrices : []) extend(context, matrix, likenesses)
}
