import type {VNode} from 'preact'
import {useState} from 'preact/hooks'
import {useAnswer} from '../ask.ts'

/** How many points each kind takes. */
export const kinds = {Base: 1, Jump: 1, Lane: 2, Field: 1, Patrol: 50}
export type Kind = keyof typeof kinds

const hints: Record<Kind, string> = {
  Base: 'Click where it is.',
  Jump: 'Click where this end is.',
  Lane: 'Click its two ends: places, bases or jumps.',
  Field: 'Click where its middle is.',
  Patrol: 'Click the places that it passes.',
}

function Select({
  name,
  label,
  list,
  onType,
}: {
  name: string
  label: string
  list: string
  onType?: (type: string | undefined) => void
}): VNode {
  const choices = useAnswer('choices', {list}).value ?? []
  return (
    <label>
      {label}
      <select
        name={name}
        required
        onChange={({currentTarget}) => onType?.(choices[currentTarget.selectedIndex - 1]?.type)}
      >
        <option value="" />
        {choices.map(({nickname, title}) => (
          <option value={nickname}>{title}</option>
        ))}
      </select>
    </label>
  )
}

interface Props {
  kind: Kind
  /** One on each line. */
  points: string
  setPoints: (points: string) => void
  onAdd: (fields: Record<string, string>) => void
  onCancel: () => void
}

export function AddForm({kind, points, setPoints, onAdd, onCancel}: Props): VNode {
  const [type, setType] = useState<string>()
  const isRoute = kinds[kind] > 1
  const text = (name: string, label: string, isRequired = true, first?: string): VNode => (
    <label>
      {label}
      <input name={name} required={isRequired} defaultValue={first} autocomplete="off" />
    </label>
  )
  function submit(event: SubmitEvent): void {
    event.preventDefault()
    onAdd(Object.fromEntries(new FormData(event.target as HTMLFormElement)) as Record<string, string>)
  }
  return (
    <form class="add" aria-label={`New ${kind}`} onSubmit={submit}>
      <small>{hints[kind]}</small>
      <label>
        {isRoute ? 'Points' : 'Position'}
        <textarea
          name="points"
          required
          rows={isRoute ? 3 : 1}
          value={points}
          onInput={({currentTarget}) => setPoints(currentTarget.value)}
        />
      </label>
      {kind !== 'Jump' && text('nickname', 'Nickname')}
      {(kind === 'Base' || kind === 'Field') && text('name', 'Name', kind === 'Base')}
      {!isRoute && <Select name="like" label="Like" list={kind} onType={setType} />}
      {kind === 'Jump' && <Select name="to" label="Leads to" list="system" />}
      {kind === 'Jump' && text('exit', 'Position there', true, '30000, 0, 0')}
      {kind !== 'Field' && (kind !== 'Jump' || type === 'gate') && (
        <Select name="owner" label="Faction" list="faction" />
      )}
      <p>
        <button>Add</button>{' '}
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
      </p>
    </form>
  )
}
