import {clock} from '@modwright/source/internal/duration'
import type {VNode} from 'preact'
import {useLayoutEffect, useRef} from 'preact/hooks'
import type {RouteOnMap} from '../src/answers/maps.ts'
import type {Reply} from './ask.ts'
import {EntityLink, withCode} from './parts.tsx'

interface Props {
  query: Record<string, string>
  setQuery: (query: Record<string, string>) => void
  reply: Reply<RouteOnMap>
}

export function RoutePlanner({query, setQuery, reply: {value: route, problem}}: Props): VNode {
  const fields = useRef<HTMLFormElement>(null)
  useLayoutEffect(() => {
    for (const name of ['from', 'to'])
      (fields.current?.elements.namedItem(name) as HTMLInputElement).value = query[name] ?? ''
  }, [query.from, query.to])
  const read = (form: HTMLFormElement | null): void =>
    setQuery(
      Object.fromEntries(
        [...new FormData(form ?? undefined)].flatMap(([key, value]) => (value ? [[key, String(value)]] : [])),
      ),
    )
  const end = (name: string, label: string): VNode => <input name={name} aria-label={label} placeholder={label} />
  const avoid = (name: string, label: string): VNode => (
    <label>
      <input
        type="checkbox"
        name={name}
        value="avoid"
        checked={name in query}
        onChange={({currentTarget}) => read(currentTarget.form)}
      />
      {label}
    </label>
  )
  const jumps = route?.legs.filter(({by}) => by === 'gate' || by === 'hole') ?? []
  return (
    <details class="planner" open={'from' in query || 'to' in query}>
      <summary>Route {route && <span class="count">{clock(route.seconds)}</span>}</summary>
      <form ref={fields} onSubmit={(event) => (event.preventDefault(), read(event.currentTarget))}>
        {end('from', 'From')}
        {end('to', 'To')}
        {avoid('holes', 'No jump holes')}
        {avoid('locked', 'No locked jumps')}
        <button>Find</button>
        <button type="button" onClick={() => setQuery({})}>
          Clear
        </button>
      </form>
      {problem && <p role="alert">{withCode(problem)}</p>}
      {route?.legs[0] && (
        <ol>
          <li>
            <EntityLink to={route.legs[0].systems[0]} />
          </li>
          {jumps.map(({by, isLocked, systems}) => (
            <li>
              <EntityLink to={systems[1]} />{' '}
              <small>
                by {isLocked && 'locked '}
                {by}
              </small>
            </li>
          ))}
        </ol>
      )}
    </details>
  )
}
