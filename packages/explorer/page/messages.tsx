import type {VNode} from 'preact'
import type {ShownMessage} from '../src/answers/lists.ts'
import {hrefOf} from './address.ts'
import {useAnswer} from './ask.ts'
import {EntityLink, Some, Source, Waiting} from './parts.tsx'

function withCode(text: string): (VNode | string)[] {
  return text.split('`').map((part, index) => (index % 2 ? <code>{part}</code> : part))
}

export function MessageCard({severity, rule, source, text, fix, frame, entity, scene}: ShownMessage): VNode {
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
    </section>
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
