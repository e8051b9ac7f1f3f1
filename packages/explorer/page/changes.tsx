import type {SectionChange} from '@modwright/game-freelancer/atlas/internal'
import type {VNode} from 'preact'
import {useAnswer} from './ask.ts'
import {Fold, Some, Source, useFilter, Waiting} from './parts.tsx'

const by = (mods: string[] | undefined): string => (mods?.length ? ` by ${mods.join(', ')}` : '')

export function SectionChanges({section, change, keys, mods}: SectionChange): VNode {
  return (
    <table class="changed-keys">
      <caption>
        {section} ({change}
        {by(mods)})
      </caption>
      {keys.map(({key, before, after, source, mods: authors}) => (
        <tr>
          <th>{key}</th>
          <td>
            <del>{before.join('\n')}</del>
          </td>
          <td>
            <ins>{after.join('\n')}</ins>
            {Number(mods?.length) > 1 && <small>{by(authors)}</small>}
            {source && <Source at={source} />}
          </td>
        </tr>
      ))}
    </table>
  )
}

/** What `mod diff` prints. */
export function Changes(): VNode {
  const reply = useAnswer('changes', {})
  const [field, matches] = useFilter('changes by file', 'Filter by file, section, key or mod')
  if (!reply.value) return <Waiting reply={reply} />
  const files = reply.value.flatMap((each) => {
    const sections = each.sections.filter(({section, keys, mods}) =>
      matches([each.file, section, mods, ...keys.map(({key}) => key)]),
    )
    return sections.length > 0 || matches([each.file, each.mods]) ? {...each, sections} : []
  })
  return (
    <article class="changes">
      <h1>Changes by file</h1>
      {field}
      <Some
        items={files}
        each={({file, change, sections, mods}) => (
          <Fold key={`${file} ${sections.length}`} title={`${file} (${change}${by(mods)})`} count={sections.length}>
            <Some items={sections} each={(section) => <SectionChanges {...section} />} />
          </Fold>
        )}
      />
    </article>
  )
}
