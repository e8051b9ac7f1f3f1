import type {VNode} from 'preact'
import type {Point} from '../../src/answers/zone-outline.ts'
import type {Lens} from './viewport.tsx'

export interface Mark {
  key: string
  at: Point
  title: string
  /** Whether the title is written beside it, where there is room. */
  isLabelled: boolean
  shape: keyof typeof shapes
  classes: (string | false | undefined)[]
  href?: string
  /** The id by which it is moved. */
  grip?: string
  /** In the world's units. */
  radius?: number | undefined
  hue?: number | undefined
}

const shapes = {
  dot: () => <circle r={2} />,
  disc: (radius: number) => <circle r={radius} />,
  square: () => <rect x={-4.5} y={-4.5} width={9} height={9} rx={1.5} />,
  triangle: () => <path d="M0 -7 6.5 5H-6.5Z" />,
  diamond: () => <path d="M0 -6 6 0 0 6 -6 0Z" />,
  cross: () => <path d="M-3.5 -3.5 3.5 3.5M3.5 -3.5 -3.5 3.5" />,
}

const [letterWidth, lineHeight] = [6.8, 15]

/** Marks keep their size at any zoom. Those with a label lie above the rest. Of two, the earlier lies on top, and has the first choice of a place for its label. */
export function Marks({marks, lens}: {marks: Mark[]; lens: Lens}): VNode {
  const placed = marks.map((mark) => ({
    mark,
    at: lens.onScreen(mark.at),
    radius: Math.max(mark.shape === 'dot' ? 1 : 6, (mark.radius ?? 0) * lens.scale),
  }))
  // A label keeps farther from any other mark than from its own, so that it is clear whose it is.
  const taken: {x: number; y: number; width: number; height: number; key?: string}[] = placed
    .filter(({mark}) => mark.isLabelled)
    .map(({mark: {key}, at: [x, y], radius}) => ({
      key,
      x: x - radius - 16,
      y,
      width: 2 * radius + 32,
      height: radius + 10,
    }))
  const small = placed.filter(({mark}) => !mark.isLabelled)
  const drawn = placed.map(({mark: {key, title, isLabelled, shape, classes, href, grip, hue}, at: [x, y], radius}) => {
    const [width, gap] = [title.length * letterWidth, radius + 8]
    const choices = [
      [gap, 0],
      [-gap - width, 0],
      [-width / 2, gap + 4],
      [-width / 2, -gap - 4],
    ] as const
    const isFree = ([dx, dy]: readonly [number, number]): boolean =>
      taken.every(
        (box) =>
          box.key === key ||
          Math.abs(box.y - y - dy) >= box.height ||
          box.x > x + dx + width ||
          box.x + box.width < x + dx,
      )
    const crossings = ([dx, dy]: readonly [number, number]): number =>
      small.filter(({at}) => Math.abs(at[1] - y - dy) < lineHeight && at[0] > x + dx - 8 && at[0] < x + dx + width + 8)
        .length
    const free = isLabelled
      ? choices.filter(isFree).sort((left, right) => crossings(left) - crossings(right))[0]
      : undefined
    if (free) taken.push({x: x + free[0], y: y + free[1], width, height: lineHeight})
    const side = free ? choices.indexOf(free) : 0
    return (
      <a
        key={key}
        href={href}
        data-grip={grip}
        aria-label={title}
        tabindex={href && isLabelled ? 0 : -1}
        class={['mark', ...classes].filter(Boolean).join(' ')}
      >
        <g
          transform={`translate(${x} ${y})`}
          style={hue === undefined ? undefined : {'--color': `hsl(${hue} 75% 68%)`}}
        >
          <circle class="halo" r={radius + 5} />
          <g class="shape">{shapes[shape](radius)}</g>
          <text
            class={free ? undefined : 'crowded'}
            x={[gap, -gap][side] ?? 0}
            y={(free?.[1] ?? 0) + 4}
            text-anchor={['start', 'end'][side] ?? 'middle'}
          >
            {title}
          </text>
        </g>
      </a>
    )
  })
  const those = (isLabelled: boolean): VNode[] =>
    drawn.filter((_, index) => marks[index]?.isLabelled === isLabelled).reverse()
  return <g>{[...those(false), ...those(true)]}</g>
}
