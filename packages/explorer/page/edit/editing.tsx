import type {VNode} from 'preact'
import {useEffect, useState} from 'preact/hooks'
import type {Point} from '../../src/answers/zone-outline.ts'
import type {ShownGrip} from '../../src/edit/editor.ts'
import type {Aspect} from '../../src/edit/numbers.ts'
import {isTyping, roundedTo, stepAt} from '../map/position.tsx'
import {pointsOf, type Lens, type Tool} from '../map/viewport.tsx'
import {withCode} from '../parts.tsx'
import {AddForm, kinds, type Kind} from './add-form.tsx'
import {useChanges, type Changes} from './changes.ts'
import {dragging, flat, pressing} from './gestures.ts'
import {Knobs} from './knobs.tsx'

const labels = {pos: 'Position', rotate: 'Rotation', size: 'Size'}

/** The chosen thing's numbers, to be typed. */
function Values({changes, grip}: {changes: Changes; grip: ShownGrip}): VNode {
  const field = (aspect: Aspect): VNode => {
    const [terms, shown] = [grip.terms[aspect], changes.valuesOf(grip, aspect).join(', ')]
    const take = (typed: string): void => {
      const values = typed
        .replace(/[[\]]/g, '')
        .split(',')
        .map((word) => (word.trim() ? Number(word) : NaN))
      if (changes.mayChange(grip, aspect)) changes.draft({id: grip.id, aspect, values, wait: 0})
    }
    return (
      <label title={terms && 'refusal' in terms ? terms.refusal.replaceAll('`', '') : undefined}>
        {labels[aspect]}
        <input
          ref={(input) => void (input && input.dataset.shown !== shown && (input.dataset.shown = input.value = shown))}
          readOnly={terms && 'refusal' in terms}
          onKeyDown={({key, currentTarget}) => key === 'Enter' && take(currentTarget.value)}
        />
      </label>
    )
  }
  return (
    <div class="values" key={grip.id}>
      <b>{grip.title}</b>
      {(Object.keys(grip.values) as Aspect[]).map(field)}
    </div>
  )
}

interface Subject {
  /** Empty for the map of the sector. */
  system: string
  /** The id of the chosen thing's grip. */
  chosen?: string | undefined
  outlinesOf?: (id: string) => Point[][] | undefined
}

/** What `--edit` adds to a map. Without it, nothing. */
export function useEditing({system, chosen, outlinesOf}: Subject): Tool | undefined {
  const changes = useChanges(system)
  const [adding, setAdding] = useState<Kind>()
  const [points, setPoints] = useState('')
  const start = (kind: Kind | undefined): void => (setAdding(kind), setPoints(''))
  const undo = (): void => void (changes?.isBusy || changes?.request({verb: 'undo'}))
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === 'Escape') start(undefined)
      if (event.key === 'z' && (event.ctrlKey || event.metaKey) && !isTyping(event)) undo()
    }
    addEventListener('keydown', onKey)
    return () => removeEventListener('keydown', onKey)
  })
  if (!changes) return undefined

  const {grips, notice} = changes
  const gripAt = (target: Element): ShownGrip | undefined =>
    grips.get(target.closest<SVGElement>('[data-grip]')?.dataset.grip ?? '')
  const lines = points.split('\n').filter((line) => line.trim())
  function point(kind: Kind, target: Element, at: Point, scale: number): void {
    const [x, z] = at.map((each) => roundedTo(each, Math.max(1, stepAt(scale))))
    const object = kinds[kind] > 1 ? /^object (.+)/.exec(gripAt(target)?.id ?? '')?.[1] : undefined
    setPoints([...lines, object ?? `${x}, 0, ${z}`].slice(-kinds[kind]).join('\n'))
  }
  function draw(changes: Changes, lens: Lens): VNode {
    const isShown = ({id, showsWith}: ShownGrip): boolean =>
      id === chosen ||
      !!showsWith?.some((zone) => `zone ${zone}` === chosen) ||
      changes.drafts.some((each) => each.id === id)
    const way = lines
      .map((line) => flat(grips.get(`object ${line.trim()}`)?.values.pos ?? line.split(',').map(Number)))
      .filter((each) => each.every(Number.isFinite))
      .map(lens.onScreen)
    return adding ? (
      <g class="shadow">
        <polyline points={pointsOf(way)} />
        {way.map(([x, y]) => (
          <circle cx={x} cy={y} r={10} />
        ))}
      </g>
    ) : (
      <>
        {[...grips.values()].filter(isShown).map((grip) => (
          <Knobs key={grip.id} changes={changes} grip={grip} outlines={outlinesOf?.(grip.id)} lens={lens} />
        ))}
      </>
    )
  }
  const grip = grips.get(chosen ?? '')
  return {
    draw: (lens) => draw(changes, lens),
    onPress(target, at) {
      if (adding) return {click: (scale) => point(adding, target, at, scale)}
      const [held, aspect = 'pos'] = [gripAt(target), target.closest<SVGElement>('[data-aspect]')?.dataset.aspect]
      return held && dragging(changes, held, aspect as Aspect, at)
    },
    onKey(event, scale) {
      const held = gripAt(event.target as Element) ?? grip
      return !!held && pressing(changes, held, event, scale)
    },
    panel: (
      <div class="editing" aria-busy={changes.isBusy}>
        <div class="buttons">
          {(Object.keys(system === '' ? {} : kinds) as Kind[]).map((kind) => (
            <button aria-pressed={kind === adding} onClick={() => start(kind === adding ? undefined : kind)}>
              + {kind}
            </button>
          ))}
          <button disabled={!changes.canUndo} onClick={undo}>
            Undo
          </button>
          <p role="status" class={notice?.isRefusal ? 'refusal' : undefined}>
            {withCode(notice?.text ?? 'Drag a thing to move it.')}
          </p>
        </div>
        {adding ? (
          <AddForm
            key={adding}
            kind={adding}
            points={points}
            setPoints={setPoints}
            onAdd={(fields) =>
              void changes
                .request({verb: 'add', system, kind: adding, fields})
                .then((isDone) => isDone && start(undefined))
            }
            onCancel={() => start(undefined)}
          />
        ) : (
          grip && <Values changes={changes} grip={grip} />
        )}
      </div>
    ),
  }
}
