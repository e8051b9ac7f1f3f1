import type {VNode} from 'preact'
import {useEffect, useRef} from 'preact/hooks'
import type {Overview} from '../src/answers/lists.ts'
import {hrefOf} from './address.ts'
import {firstResult} from './search.tsx'

const tabs = {
  '': 'Universe',
  base: 'Bases',
  faction: 'Factions',
  ship: 'Ships',
  gun: 'Guns',
  shield: 'Shields',
  equipment: 'Equipment',
  good: 'Goods',
  scene: 'Scenes',
}

/** Has the server make its index before the first word is typed. */
function prepareSearch(): void {
  fetch('/api/search').catch(() => undefined)
}

export function Header({
  overview,
  page,
  subject,
}: {
  overview: Overview | undefined
  page: string
  subject: string
}): VNode {
  const field = useRef<HTMLInputElement>(null)
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (
        event.key !== '/' ||
        (event.target instanceof HTMLInputElement && ['text', 'search'].includes(event.target.type))
      )
        return
      event.preventDefault()
      field.current?.focus()
      field.current?.select()
    }
    addEventListener('keydown', onKey)
    return () => removeEventListener('keydown', onKey)
  }, [])
  useEffect(() => {
    if (field.current && document.activeElement !== field.current)
      field.current.value = page === 'search' ? subject : ''
  }, [page, subject])

  useEffect(() => {
    // While things are moved, each index would be out of date at once, and in the way.
    const timer = overview?.canEdit ? undefined : setTimeout(prepareSearch, 1500)
    return () => clearTimeout(timer)
  }, [overview])

  const tab = (to: string, label: VNode | string): VNode => (
    <a href={hrefOf(to)} aria-current={page === to ? 'page' : undefined}>
      {label}
    </a>
  )
  // Each letter takes the place of the last in the history, so that Back leaves the search.
  const search = (words: string): void => location[page === 'search' ? 'replace' : 'assign'](hrefOf('search', words))
  async function open(input: HTMLInputElement): Promise<void> {
    const words = input.value
    const href = await firstResult(words)
    if (href === undefined || input.value !== words) return
    input.blur()
    location.assign(href)
  }
  return (
    <header>
      <strong>{overview?.name}</strong>
      <nav>
        {Object.entries(tabs).map(([to, label]) => tab(to, label))}
        {overview?.hasBase && tab('changes', 'Changes')}
        {tab(
          'messages',
          <>
            Messages <span class={overview?.errors ? 'count error' : 'count'}>{overview?.messages}</span>
          </>,
        )}
      </nav>
      <input
        ref={field}
        type="search"
        aria-label="Search"
        placeholder="Search names, nicknames, ids, texts  /"
        onFocus={prepareSearch}
        onInput={({currentTarget}) => search(currentTarget.value)}
        onKeyDown={({key, currentTarget}) => key === 'Enter' && void open(currentTarget).catch(() => undefined)}
      />
    </header>
  )
}
