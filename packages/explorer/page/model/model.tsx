import type {VNode} from 'preact'
import {useEffect, useRef, useState} from 'preact/hooks'
import type {Answer} from '../../src/questions.ts'
import {useAnswer} from '../ask.ts'
import {useFilter, Waiting} from '../parts.tsx'
import {Pins} from './pins.tsx'
import type {Pin, Spot, Stage} from './stage.ts'

/** The next of the weapons' numbers. Any name will do that the model does not have. */
function linesOf({part, pos, rotate}: Spot, pins: Pin[]): string {
  const last = Math.max(0, ...pins.map(({name}) => Number(/^HpWeapon(\d+)$/i.exec(name)?.[1] ?? 0)))
  return `hardpoints:
  HpWeapon${String(last + 1).padStart(2, '0')}:
    part: ${/^[\w ]+$/.test(part) ? part : JSON.stringify(part)}
    pos: [${pos.join(', ')}]
    rotate: [${rotate.join(', ')}]
`
}

function Drawing({url, facts: {changes, isRepainted, lacking}}: {url: string; facts: Answer<'model'>}): VNode {
  const canvas = useRef<HTMLCanvasElement>(null)
  const pressed = useRef([0, 0])
  const [stage, setStage] = useState<Stage>()
  const [problem, setProblem] = useState<string>()
  const [pins, setPins] = useState<Pin[]>([])
  const [lines, setLines] = useState<string>()
  const [field, matches] = useFilter('hardpoints', 'Filter hardpoints')
  useEffect(() => {
    const made = import('./stage.ts').then(({Stage}) => new Stage(canvas.current as HTMLCanvasElement, setPins))
    made.then(setStage, () => setProblem('This browser has no WebGL, so it cannot draw the model.'))
    return () =>
      void made.then(
        (each) => each.dispose(),
        () => undefined,
      )
  }, [])
  useEffect(() => void stage?.show(url).catch(() => setProblem('The model could not be loaded.')), [stage, url])
  if (problem) return <p class="notice">{problem}</p>

  function pick({offsetX, offsetY}: MouseEvent): void {
    const [x = 0, y = 0] = pressed.current
    const spot = Math.hypot(offsetX - x, offsetY - y) < 4 ? stage?.pick([offsetX, offsetY]) : undefined
    if (spot) setLines(linesOf(spot, pins))
  }
  return (
    <figure class="model">
      <div class="view">
        <canvas
          ref={canvas}
          tabindex={0}
          aria-label="The model. Drag to turn it, and click its hull for the lines of a hardpoint."
          onPointerDown={({offsetX, offsetY}) => (pressed.current = [offsetX, offsetY])}
          onClick={pick}
        />
        <Pins pins={pins.filter(({name}) => matches([name]))} changes={changes} />
      </div>
      <figcaption>
        {field}{' '}
        <button
          onClick={({currentTarget}) =>
            void (document.fullscreenElement
              ? document.exitFullscreen()
              : currentTarget.closest('figure')?.requestFullscreen())
          }
        >
          Full screen
        </button>{' '}
        {lines && <button onClick={() => void navigator.clipboard.writeText(lines)}>Copy</button>}
        {lines ? <pre>{lines}</pre> : <p>Drag to turn it. Click its hull for the lines of a hardpoint.</p>}
        {changes.map(({name, change}) => (
          <span class={`badge ${change}`}>
            {name} {change}
          </span>
        ))}
        {isRepainted && <span class="badge changed">painted by the mod</span>}
        {lacking.length > 0 && (
          <p>
            It is drawn without {lacking.slice(0, 3).join(', ')}
            {lacking.length > 3 && ' and more'}.
          </p>
        )}
      </figcaption>
    </figure>
  )
}

export function Model({kind, nickname, file}: {kind: string; nickname: string; file: string}): VNode {
  const reply = useAnswer('model', {kind, nickname})
  const facts = reply.value
  if (!facts) return <Waiting reply={reply} />
  if (facts.triangles === 0) return <p class="notice">{file} has no mesh, so there is nothing to draw.</p>
  return <Drawing url={`/model?${new URLSearchParams({kind, nickname, hash: facts.hash})}`} facts={facts} />
}
