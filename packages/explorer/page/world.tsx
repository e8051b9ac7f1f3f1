import {FigureTable} from './figures.tsx'
import {Changes} from './changes.tsx'
import type {VNode} from 'preact'
import {useRef} from 'preact/hooks'
import {hrefOf, useQuery} from './address.ts'
import {Revision, useAnswer, useLateRevision} from './ask.ts'
import {EntityPanel} from './entity-panel.tsx'
import {SystemChart} from './map/system-chart.tsx'
import {UniverseChart} from './map/universe-chart.tsx'
import {Missing} from './messages.tsx'
import {Badge, Filtered, Waiting} from './parts.tsx'
import {RoutePlanner} from './route-planner.tsx'

const withFigures = ['gun', 'shield', 'ship', 'good']
const kindOfPage = new Map([
  ['gun', 'equipment'],
  ['shield', 'equipment'],
])
const onMaps = ['system', 'base', 'object', 'zone', 'npc']

function List({kind, chosen}: {kind: string; chosen?: string}): VNode {
  return (
    <Filtered
      name={kind}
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
  const late = useLateRevision()
  const reply = useAnswer('entity', subject !== '' && {kind: kindOfPage.get(page) ?? page, nickname: subject}, late)
  const route = useAnswer('route', Boolean(query.from && query.to) && query)
  const entity = reply.value
  // The map stays while a thing on it is broken.
  const lastPlace = useRef(entity?.place)
  if (entity) lastPlace.current = entity.place
  const place = entity?.place ?? (reply.problem && lastPlace.current)
  const planner = <RoutePlanner query={query} setQuery={setQuery} reply={route} />
  const stage = (): VNode => {
    if (page === '') return <UniverseChart route={route.value}>{planner}</UniverseChart>
    if (subject && onMaps.includes(page) && place)
      return (
        <SystemChart key={place.system} {...place} isZone={entity?.kind === 'zone'} route={route.value}>
          {planner}
        </SystemChart>
      )
    if (withFigures.includes(page)) return <FigureTable key={page} kind={page} />
    return subject && onMaps.includes(page) && !reply.isCurrent ? (
      <div />
    ) : (
      <List key={page} kind={page} chosen={entity?.nickname} />
    )
  }
  const side = (): VNode | null => {
    if (page === 'changes') return <Changes />
    if (!subject) return page === '' ? <List kind="system" /> : null
    if (reply.problem) return <Missing problem={reply.problem} />
    if (!entity) return <Waiting reply={reply} />
    return <EntityPanel entity={entity} onRoute={(end) => setQuery({...query, [end]: entity.nickname})} />
  }
  return (
    <main class="split">
      {stage()}
      <aside key={entity && entity.kind + entity.nickname}>
        <Revision.Provider value={late}>{side()}</Revision.Provider>
      </aside>
    </main>
  )
}
