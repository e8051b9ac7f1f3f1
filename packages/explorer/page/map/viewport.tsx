import type {ComponentChildren, VNode} from 'preact'
import {useLayoutEffect, useRef, useState} from 'preact/hooks'
import type {Point} from '../../src/answers/zone-outline.ts'

export interface Lens {
  /** Pixels for each unit of the world. */
  scale: number
  /** For a group that is drawn in the world's units. */
  transform: string
  onScreen(point: Point): Point
}

interface Props {
  label: string
  /** These are in view at first. */
  around: Point[]
  draw: (lens: Lens) => ComponentChildren
  /** What floats above the map. */
  children?: ComponentChildren
}

export const pointsOf = (line: Point[]): string => line.join(' ')

const atRest = {zoom: 1, x: 0, y: 0}
const margin = 76
const stepOf: Record<string, Point> = {ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80]}
const zoomOf: Record<string, number> = {'+': 1.4, '=': 1.4, '-': 1 / 1.4}

function extentOf(points: Point[], axis: 0 | 1): {middle: number; length: number} {
  const values = points.length > 0 ? points.map((point) => point[axis]) : [0]
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
  return {middle: (least + most) / 2, length: Math.max(most - least, 2)}
}

/** A map that pans and zooms, by mouse and by keyboard. */
export function Viewport({label, around, draw, children}: Props): VNode {
  const svg = useRef<SVGSVGElement>(null)
  const dragged = useRef(0)
  const [[width, height], setSize] = useState<Point>([0, 0])
  const [view, setView] = useState(atRest)
  useLayoutEffect(() => {
    const element = svg.current as SVGSVGElement
    const observer = new ResizeObserver(() => setSize([element.clientWidth, element.clientHeight]))
    observer.observe(element)
    return () => observer.disconnect()
  }, [])

  const [across, down] = [extentOf(around, 0), extentOf(around, 1)]
  const scale =
    view.zoom * Math.max(1e-9, Math.min((width - 2 * margin) / across.length, (height - 2 * margin) / down.length))
  const [left, top] = [width / 2 + view.x - across.middle * scale, height / 2 + view.y - down.middle * scale]
  const lens: Lens = {
    scale,
    transform: `translate(${left} ${top}) scale(${scale})`,
    onScreen: ([x, y]) => [left + x * scale, top + y * scale],
  }

  const pan = ([dx, dy]: Point): void => setView(({zoom, x, y}) => ({zoom, x: x + dx, y: y + dy}))
  /** The point that stays where it is counts from the middle. */
  const zoomBy = (factor: number, [atX, atY]: Point = [0, 0]): void =>
    setView(({zoom, x, y}) => {
      const by = Math.max(0.1, Math.min(2000, zoom * factor)) / zoom
      return {zoom: zoom * by, x: atX + (x - atX) * by, y: atY + (y - atY) * by}
    })

  function onWheel(event: WheelEvent): void {
    event.preventDefault()
    const box = (svg.current as SVGSVGElement).getBoundingClientRect()
    zoomBy(Math.exp(-event.deltaY * (event.deltaMode ? 0.06 : 0.002)), [
      event.clientX - box.x - width / 2,
      event.clientY - box.y - height / 2,
    ])
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [step, factor] = [stepOf[event.key], zoomOf[event.key]]
    if (event.ctrlKey || event.metaKey || event.altKey) return
    if (step) pan(step)
    else if (factor) zoomBy(factor)
    else if (event.key === '0') setView(atRest)
    else return
    event.preventDefault()
  }

  function onPointerMove({buttons, movementX, movementY}: PointerEvent): void {
    if (buttons !== 1) return
    dragged.current += Math.hypot(movementX, movementY)
    pan([movementX, movementY])
  }

  return (
    <section class="chart">
      <svg
        ref={svg}
        role="application"
        aria-label={`${label}. Arrows pan, plus and minus zoom, zero resets.`}
        tabindex={0}
        onWheel={onWheel}
        onKeyDown={onKeyDown}
        onPointerDown={() => (dragged.current = 0)}
        onPointerMove={onPointerMove}
        // A drag that ends on a link is no click.
        onClickCapture={(event) => event.detail > 0 && dragged.current > 5 && event.preventDefault()}
        onDragStart={(event) => event.preventDefault()}
      >
        {width > 0 && draw(lens)}
      </svg>
      <div class="zoom">
        <button aria-label="Zoom in" onClick={() => zoomBy(1.4)}>
          +
        </button>
        <button aria-label="Zoom out" onClick={() => zoomBy(1 / 1.4)}>
          −
        </button>
        <button onClick={() => setView(atRest)}>Fit</button>
      </div>
      {children}
    </section>
  )
}
