import type {VNode} from 'preact'
import {hrefOf} from './address.ts'
import {useAnswer} from './ask.ts'
import {EntityLink, Infocard, Waiting} from './parts.tsx'

export function Search({words}: {words: string}): VNode {
  const reply = useAnswer('search', {words})
  if (!reply.value)
    return (
      <main class="sheet">
        <Waiting reply={reply} />
      </main>
    )
  const {entities, texts, counts} = reply.value
  const heading = (title: string, shown: number, all: number): VNode => (
    <h2>
      {title} <span class="count">{shown < all ? `first ${shown} of ${all}` : all}</span>
    </h2>
  )
  return (
    <main class="sheet" data-found={reply.isCurrent ? words : undefined}>
      {heading('Entities', entities.length, counts.entities)}
      <div class="cards">
        {entities.map(({kind, nickname, name}) => (
          <a href={hrefOf(kind, nickname)}>
            {name ?? nickname}
            <small>
              {kind} <code>{nickname}</code>
            </small>
          </a>
        ))}
      </div>
      {heading('Texts', texts.length, counts.texts)}
      {texts.map(({table, id, raw, html, users}) => (
        <section class="text">
          <p>
            <b>
              {table} {id}
            </b>
            {users.map((user) => (
              <EntityLink to={user} />
            ))}
          </p>
          <pre>{raw}</pre>
          <Infocard html={html} />
        </section>
      ))}
    </main>
  )
}
