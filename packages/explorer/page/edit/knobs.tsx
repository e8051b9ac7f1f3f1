import type {VNode} from 'preact'
import type {Point} from '../../src/answers/zone-outline.ts'
import type {ShownGrip} from '../../src/edit/editor.ts'
import type {Aspect} from '../../src/edit/numbers.ts'
import {pointsOf, type Lens} from '../map/viewport.tsx'
import type {Changes} from './changes.ts'
import {flat, handednessOf} from './gestures.ts'

interface Props {
  changes: Changes
  grip: ShownGrip
  /** Those of a zone. */
  outlines: Point[][] | undefined
  lens: Lens
}

const armPixels = 44
const verbs = {pos: 'Move', rotate: 'Turn', size: 'Resize'}

/** What a thing can be dragged by, and its shadow where it is going. An object is moved by its own mark. */
export function Knobs({changes, grip, outlines, lens}: Props): VNode {
  const {pos = [], rotate = [], size = []} = grip.values
  const [was, is] = [flat(pos), flat(changes.valuesOf(grip, 'pos'))]
  const [x, y] = lens.onScreen(is)
  const yawOf = (values: number[]): number => (values[1] ?? 0) * handednessOf(values)
  const yaw = yawOf(changes.valuesOf(grip, 'rotate'))
  const growth = (changes.valuesOf(grip, 'size')[0] ?? 1) / (size[0] ?? 1) || 1
  const reach = Math.max(0, ...(outlines?.[0] ?? []).map(([east]) => east - was[0])) * growth * lens.scale
  const arm: Point = [-Math.sin((yaw * Math.PI) / 180) * armPixels, -Math.cos((yaw * Math.PI) / 180) * armPixels]
  const knob = (aspect: Aspect, [dx, dy]: Point): VNode | undefined =>
    grip.values[aspect] && (
      <g class={`knob ${aspect}`} data-grip={grip.id} data-aspect={aspect} tabindex={grip.showsWith && 0}>
        <title>{`${verbs[aspect]} ${grip.title}`}</title>
        <line x1={x} y1={y} x2={x + dx} y2={y + dy} />
        <circle cx={x + dx} cy={y + dy} r={6} />
      </g>
    )
  const shadow = `translate(${is}) rotate(${yawOf(rotate) - yaw}) scale(${growth}) translate(${-was[0]} ${-was[1]})`
  return (
    <>
      {changes.drafts.some(({id}) => id === grip.id) && (
        <g class="shadow">
          <polyline points={pointsOf([lens.onScreen(was), [x, y]])} />
          <circle cx={x} cy={y} r={10} />
          <path transform={`${lens.transform} ${shadow}`} d={outlines?.map((each) => `M${pointsOf(each)}Z`).join('')} />
        </g>
      )}
      {knob('rotate', arm)}
      {knob('size', [Math.max(reach, 20), 0])}
      {!/^(object|system) /.test(grip.id) && knob('pos', [0, 0])}
    </>
  )
}
