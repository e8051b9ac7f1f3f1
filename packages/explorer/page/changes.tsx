import type {VNode} from 'preact'
import {useAnswer} from './ask.ts'
import {Fold, Some, Waiting} from './parts.tsx'

/** What `mod diff` prints. */
export function Changes(): VNode {
  const reply = useAnswer('changes', {})
  if (!reply.value) return <Waiting reply={reply} />
  return (
    <article class="changes">
      <h1>Changes by file</h1>
      <Some
        items={reply.value}
        each={({file, change, sections}) => (
          <Fold title={`${file} (${change})`} count={sections.length}>
            <Some
              items={sections}
              each={({section, change, keys}) => (
                <table>
                  <caption>
                    {section} ({change})
                  </caption>
                  {keys.map(({key, before, after}) => (
                    <tr>
                      <th>{key}</th>
                      <td>
                        <del>{before.join('\n')}</del>
                      </td>
                      <td>
                        <ins>{after.join('\n')}</ins>
                      </td>
                    </tr>
                  ))}
                </table>
              )}
            />
          </Fold>
        )}
      />
    </article>
  )
}
