import type {VNode} from 'preact'
import type {ShownMessage} from '../src/answers/messages.ts'
import {hrefOf} from './address.ts'
import {useAnswer} from './ask.ts'
import {EntityLink, Some, Source, Waiting, withCode} from './parts.tsx'

export function MessageCard({severity, rule, source, text, fix, frame, related, entity, scene}: ShownMessage): VNode {
  const end = frame ? frame.start + frame.length : 0
  return (
    <section class={`message ${severity}`}>
      <p>
        <b>{severity}</b> {rule} {entity && <EntityLink to={entity} />}
        {scene && <a href={hrefOf('scene', scene)}>Scene</a>}
      </p>
      <Source at={source} />
      {frame && (
        <pre>
          {frame.text.slice(0, frame.start)}
          <mark>{frame.text.slice(frame.start, end)}</mark>
          {frame.text.slice(end)}
        </pre>
      )}
      <p>{withCode(`${text} ${fix ?? ''}`)}</p>
      {related.map((each) => (
        <p>
          <Source at={each.source} /> {withCode(each.text)}
        </p>
      ))}
    </section>
  )
}

/** In the place of something that is not there, which may be for an error in its source. */
export function Missing({problem}: {problem: string}): VNode {
  const errors = useAnswer('messages').value?.filter(({severity}) => severity === 'error')
  return (
    <article>
      {errors && <p>{errors.length > 0 ? 'This cannot be shown, and the mod has errors:' : withCode(problem)}</p>}
      <Some items={errors ?? []} each={(message) => <MessageCard {...message} />} />
    </article>
  )
}

export function Messages(): VNode {
  const reply = useAnswer('messages')
  const worstFirst = reply.value?.toSorted(
    (left, right) => Number(left.severity !== 'error') - Number(right.severity !== 'error'),
  )
  return (
    <main class="sheet">
      <h1>Messages</h1>
      {worstFirst ? (
        <Some items={worstFirst} each={(message) => <MessageCard {...message} />} />
      ) : (
        <Waiting reply={reply} />
      )}
      {worstFirst?.length === 0 && <p class="notice">There are none.</p>}
    </main>
  )
}
