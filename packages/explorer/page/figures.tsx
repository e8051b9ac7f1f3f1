import type {VNode} from 'preact'
import {useKept} from './address.ts'
import {useAnswer} from './ask.ts'
import {EntityLink, useFilter, Waiting} from './parts.tsx'

const mostRows = 1000

/** A click on a heading sorts by it, and a second turns the order round. Blanks stay last. */
export function FigureTable({kind}: {kind: string}): VNode {
  const reply = useAnswer('figures', {kind})
  const [field, matches] = useFilter(kind, `Filter ${reply.value?.rows.length}`)
  const [[sorted, sign], setOrder] = useKept<[column: number | null, sign: number]>(`order ${kind}`, [null, -1])
  if (!reply.value) return <Waiting reply={reply} />
  const {columns, rows} = reply.value
  const rank = ({figures, change}: (typeof rows)[number]): number =>
    sorted === null ? Number(!change) : (figures[sorted] ?? sign * Number.MAX_VALUE) * sign
  const shown = rows
    .filter(({name, nickname, detail}) => matches([name, nickname, detail]))
    .sort((left, right) => rank(left) - rank(right))
  return (
    <section class="list figures">
      {field}
      <table>
        <tr>
          <th>Name</th>
          {columns.map((name, column) => (
            <th class="number" aria-sort={column === sorted ? (sign > 0 ? 'ascending' : 'descending') : undefined}>
              <button onClick={() => setOrder([column, column === sorted ? -sign : -1])}>{name}</button>
            </th>
          ))}
        </tr>
        {shown.slice(0, mostRows).map((row) => (
          <tr>
            <td>
              <EntityLink to={row} page={kind} /> <code>{row.nickname}</code>
            </td>
            {row.figures.map((figure) => (
              <td class="number">{figure?.toLocaleString('en', {maximumFractionDigits: 1})}</td>
            ))}
          </tr>
        ))}
      </table>
      {shown.length > mostRows && <p class="notice">Filter or sort to see the other {shown.length - mostRows}.</p>}
    </section>
  )
}
