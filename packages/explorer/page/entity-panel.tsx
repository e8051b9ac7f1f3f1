import type {VNode} from 'preact'
import {useContext} from 'preact/hooks'
import type {Cell, EntityPage, Listing} from '../src/answers/entity-page.ts'
import {Revision, useAnswer} from './ask.ts'
import {SectionChanges} from './changes.tsx'
import {MessageCard} from './messages.tsx'
import {Model} from './model/model.tsx'
import {Badge, EntityLink, Fold, Infocard, Some, Source, withCode} from './parts.tsx'

const mostLinks = 4

function shown(cell: Cell): VNode | string | undefined {
  if (Array.isArray(cell))
    return (
      <>
        {cell.slice(0, mostLinks).map((link, index) => [index > 0 && ', ', <EntityLink to={link} />])}
        {cell.length > mostLinks && `, and ${cell.length - mostLinks} more`}
      </>
    )
  if (typeof cell === 'number') return cell.toLocaleString('en', {maximumFractionDigits: 2})
  return typeof cell === 'object' && cell !== null ? <EntityLink to={cell} /> : cell
}

function Table({title, columns, rows}: Listing): VNode {
  const classOf = (column: number): string | undefined => (typeof rows[0]?.[column] === 'number' ? 'number' : undefined)
  return (
    <Fold title={title} count={rows.length}>
      <table>
        <tr>
          {columns.map((name, column) => (
            <th class={classOf(column)}>{name}</th>
          ))}
        </tr>
        {rows.map((row) => (
          <tr>
            {row.map((cell, column) => (
              <td class={classOf(column)}>{shown(cell)}</td>
            ))}
          </tr>
        ))}
      </table>
    </Fold>
  )
}

export function EntityPanel({entity, onRoute}: {entity: EntityPage; onRoute: (end: 'from' | 'to') => void}): VNode {
  const {kind, nickname, name, change, facts, infocards, changes, listings, entries} = entity
  const revision = String(useContext(Revision))
  const messages = useAnswer('messages', {kind, nickname}).value ?? []
  const referrers = useAnswer('referrers', {kind, nickname})
  return (
    <article>
      {entity.hasIcon && (
        <img class="icon" alt="Icon" src={`/icon?${new URLSearchParams({kind, nickname, revision})}`} />
      )}
      <p class="kind">
        {kind} <code>{nickname}</code>
      </p>
      <h1>
        {name ?? nickname}
        <Badge change={change} />
      </h1>
      <Source at={entity.source} />
      <dl>
        {facts.map(([label, value]) => (
          <div>
            <dt>{label}</dt>
            <dd>{shown(value)}</dd>
          </div>
        ))}
      </dl>
      {(kind === 'base' || kind === 'object') && (
        <p>
          <button onClick={() => onRoute('from')}>Route from here</button>{' '}
          <button onClick={() => onRoute('to')}>Route to here</button>
        </p>
      )}
      {messages.map((message) => (
        <MessageCard {...message} entity={undefined} />
      ))}
      {entity.model && <Model kind={kind} nickname={nickname} file={entity.model} />}
      {changes.length > 0 && (
        <Fold title="Changed by the mod" count={changes.length}>
          <Some items={changes} each={(section) => <SectionChanges {...section} />} />
        </Fold>
      )}
      {infocards.map((html) => (
        <Infocard html={html} />
      ))}
      {listings.map((listing) => (
        <Table key={listing.title} {...listing} />
      ))}
      {referrers.value ? (
        <Fold title="Named by" count={referrers.value.length}>
          <Some
            items={referrers.value}
            each={({source, entity}) => (
              <p class="referrer">
                {entity && <EntityLink to={entity} />}
                <Source at={source} />
              </p>
            )}
          />
        </Fold>
      ) : (
        <p class="notice">{withCode(referrers.problem ?? 'Looking for what names it…')}</p>
      )}
      <Fold title="As the game reads it" count={entries.length}>
        <pre>
          {entries.map(({key, values}) => (values.length > 0 ? `${key} = ${values.join(', ')}` : key)).join('\n')}
        </pre>
      </Fold>
    </article>
  )
}
