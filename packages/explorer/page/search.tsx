import type {VNode} from 'preact'
import type {Found} from '../src/answers/search.ts'
import {hrefOf} from './address.ts'
import {useAnswer} from './ask.ts'
import {EntityLink, Fold, Infocard, Waiting} from './parts.tsx'

/** Where Enter leads. It asks by itself, because the page may still show what an earlier word found. */
export async function firstResult(words: string): Promise<string | undefined> {
  const {entities, texts} = (await (await fetch(`/api/search?${new URLSearchParams({words})}`)).json()) as Found
  const [hit, user] = [entities[0], texts.flatMap(({users}) => users)[0]]
  return hit ? hrefOf(hit.page, hit.nickname) : user && hrefOf(user.kind, user.nickname)
}

/** What `mod show` prints, for a nickname that has no page of its own. */
export function Shown({word}: {word: string}): VNode {
  const reply = useAnswer('show', {word})
  return (
    <main class="sheet">
      <h1>{word}</h1>
      {reply.value?.map(({file, yaml, usedAt}) => (
        <article>
          <code class="source">{file}</code>
          <pre>{yaml}</pre>
          <Fold title="Named by" count={usedAt.length}>
            <pre>{usedAt.join('\n')}</pre>
          </Fold>
        </article>
      )) ?? <Waiting reply={reply} />}
    </main>
  )
}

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
      {heading('Things', entities.length, counts.entities)}
      <div class="cards">
        {entities.map(({kind, page, nickname, name}) => (
          <a href={hrefOf(page, nickname)}>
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
