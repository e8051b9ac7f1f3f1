import {locationText} from '@modwright/source/internal/location'
import type {SourceLine} from '@modwright/game-freelancer/atlas'
import type {ComponentChildren, VNode} from 'preact'
import {useState} from 'preact/hooks'
import type {Link} from '../src/answers/link.ts'
import {hrefOf, useKept} from './address.ts'
import type {Reply} from './ask.ts'

export function Badge({change}: Pick<Link, 'change'>): VNode | null {
  return change ? <span class={`badge ${change}`}>{change}</span> : null
}

/** A message has its code between backticks. */
export function withCode(text: string): (VNode | string)[] {
  return text.split('`').map((part, index) => (index % 2 ? <code>{part}</code> : part))
}

export function EntityLink({to, page = to.kind}: {to: Link; page?: string}): VNode {
  return (
    <a href={hrefOf(page, to.nickname)} title={`${to.kind} ${to.nickname}`}>
      {to.name ?? to.nickname}
      <Badge change={to.change} />
    </a>
  )
}

export function Source({at}: {at: SourceLine}): VNode {
  return <code class="source">{locationText(at)}</code>
}

/** The server makes this HTML from a card's tree, and escapes all of the mod's text. */
export function Infocard({html}: {html: string}): VNode {
  return <div class="infocard" dangerouslySetInnerHTML={{__html: html}} />
}

export function Waiting({reply}: {reply: Reply<unknown>}): VNode {
  return (
    <p class="notice" role="status">
      {withCode(reply.problem ?? 'Loading…')}
    </p>
  )
}

/** Opens by itself if it is short, and draws its content only while it is open. */
export function Fold({title, count, children}: {title: string; count: number; children: ComponentChildren}): VNode {
  const [isOpen, setOpen] = useState(count <= 30)
  return (
    <details open={isOpen} onToggle={({currentTarget}) => setOpen(currentTarget.open)}>
      <summary>
        {title} <span class="count">{count}</span>
      </summary>
      {isOpen && children}
    </details>
  )
}

/** The first few hundred of many, and a button for more. */
export function Some<Item>({items, each}: {items: Item[]; each: (item: Item) => VNode}): VNode {
  const [limit, setLimit] = useState(300)
  return (
    <>
      {items.slice(0, limit).map(each)}
      {items.length > limit && <button onClick={() => setLimit(limit * 3)}>Show more of {items.length}</button>}
    </>
  )
}

/** A field that narrows the list of this name, and the test that it stands for: each word must be there. */
export function useFilter(name: string, hint: string): [field: VNode, matches: (words: unknown[]) => boolean] {
  const [filter, setFilter] = useKept(`filter ${name}`, '')
  const wanted = filter.toLowerCase().split(/\s+/)
  const matches = (words: unknown[]): boolean => {
    const text = words.join(' ').toLowerCase()
    return wanted.every((word) => text.includes(word))
  }
  return [
    <input
      type="search"
      aria-label="Filter"
      placeholder={hint}
      value={filter}
      onInput={({currentTarget}) => setFilter(currentTarget.value)}
    />,
    matches,
  ]
}

interface FilteredProps<Item> {
  name: string
  reply: Reply<Item[]>
  wordsOf: (item: Item) => unknown[]
  each: (item: Item) => VNode
}

/** A list with a field to narrow it. What the mod adds or changes comes first. */
export function Filtered<Item extends Pick<Link, 'change'>>({name, reply, wordsOf, each}: FilteredProps<Item>): VNode {
  const [field, matches] = useFilter(name, `Filter ${reply.value?.length}`)
  if (!reply.value) return <Waiting reply={reply} />
  const items = reply.value
    .filter((item) => matches(wordsOf(item)))
    .sort((left, right) => Number(!left.change) - Number(!right.change))
  return (
    <section class="list">
      {field}
      <Some items={items} each={each} />
    </section>
  )
}
