import type {Preview} from '@modwright/game-freelancer/atlas/internal'
import type {VNode} from 'preact'
import type {Pin} from './stage.ts'

const [letterWidth, lineHeight] = [6, 12]

/** An arrow for each hardpoint, and its name where there is room: first for what the mod changes, then for mounts. */
export function Pins({pins, changes}: {pins: Pin[]; changes: Preview['changes']}): VNode {
  const changeOf = ({name}: Pin): string | undefined => changes.find((each) => each.name === name)?.change
  const rank = (pin: Pin): number =>
    changeOf(pin) ? 0 : /weapon|turret|torpedo|dockmount|fire/i.test(pin.name) ? 1 : 2
  const labelled: Pin[] = []
  const drawn = pins
    .toSorted((left, right) => rank(left) - rank(right))
    .map((pin) => {
      const {
        name,
        at: [x, y],
        ahead,
      } = pin
      const isCrowded = labelled.some(
        (other) =>
          Math.abs(other.at[1] - y) < lineHeight &&
          Math.abs(other.at[0] - x) < ((name.length + other.name.length) * letterWidth) / 2 + 4,
      )
      if (!isCrowded) labelled.push(pin)
      return (
        <g class={`pin ${changeOf(pin) ?? (rank(pin) === 1 ? 'mount' : '')}`} data-name={name}>
          <line x1={x} y1={y} x2={ahead[0]} y2={ahead[1]} marker-end="url(#tip)" />
          <circle cx={x} cy={y} r={3} />
          <text x={x} y={y - 7} class={isCrowded ? 'crowded' : undefined}>
            {name}
          </text>
        </g>
      )
    })
  return (
    <svg>
      <marker id="tip" viewBox="0 -3 6 6" refX={5} markerWidth={5} markerHeight={5} orient="auto">
        <path d="M0 -3 6 0 0 3Z" fill="context-stroke" />
      </marker>
      {drawn.reverse()}
    </svg>
  )
}
