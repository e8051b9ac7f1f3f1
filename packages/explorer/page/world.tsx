import {FigureTable} from './figures.tsx'
import {Changes} from './changes.tsx'
import type {VNode} from 'preact'
import {hrefOf, useQuery} from './address.ts'
import {useAnswer} from './ask.ts'
import {EntityPanel} from './entity-panel.tsx'
import {SystemChart} from './map/system-chart.tsx'
import {UniverseChart} from './map/universe-chart.tsx'
import {Badge, Filtered, Waiting} from './parts.tsx'
import {RoutePlanner} from './route-planner.tsx'

const withFigures = ['gun', 'shield', 'ship', 'good']
const onMaps = ['system', 'base', 'object', 'zone', 'npc']

function List({kind, chosen}: {kind: string; chosen?: string}): VNode {
  return (
    <Filtered
      reply={useAnswer('list', {kind})}
      wordsOf={({name, nickname, detail}) => [name, nickname, detail]}
      each={({kind, nickname, name, detail, change}) => (
        <a href={hrefOf(kind, nickname)} aria-current={nickname === chosen ? 'page' : undefined}>
          <span>
            {name ?? nickname}
            <Badge change={change} />
          </span>
          <small>{detail}</small>
          <code>{nickname}</code>
        </a>
      )}
    />
  )
}

/** A map or a list, and beside it the entity that is chosen. */
export function World({page, subject}: {page: string; subject: string}): VNode {
  const [query, setQuery] = useQuery()
  const reply = useAnswer('entity', subject !== '' && {kind: page, nickname: subject})
  const route = useAnswer('route', Boolean(query.from && query.to) && query)
  const entity = reply.value
  const planner = <RoutePlanner query={query} setQuery={setQuery} reply={route} />
  const stage = (): VNode => {
    if (page === '') return <UniverseChart route={route.value}>{planner}</UniverseChart>
    if (subject && onMaps.includes(page) && entity?.place)
      return (
        <SystemChart {...entity.place} route={route.value}>
          {planner}
        </SystemChart>
      )
    const table =
      {gun: 'gun', shieldgenerator: 'shield'}[page === 'equipment' ? String(entity?.facts[0]?.[1]) : ''] ?? page
    if (withFigures.includes(table)) return <FigureTable key={table} kind={table} />
    return subject && onMaps.includes(page) && !reply.isCurrent ? (
      <div />
    ) : (
      <List key={page} kind={page} chosen={entity?.nickname} />
    )
  }
  const side = (): VNode | null => {
    if (page === 'changes') return <Changes />
    if (!subject) return page === '' ? <List kind="system" /> : null
    if (!entity) return <Waiting reply={reply} />
    return <EntityPanel entity={entity} onRoute={(end) => setQuery({...query, [end]: entity.nickname})} />
  }
  return (
    <main class="split">
      {stage()}
      <aside key={entity && entity.kind + entity.nickname}>{side()}</aside>
    </main>
  )
}
