import type {ComponentChildren, VNode} from 'preact'
import {useLayoutEffect, useRef, useState} from 'preact/hooks'
import type {Point} from '../../src/answers/zone-outline.ts'
import {Position, roundedTo, stepAt} from './position.tsx'

export interface Lens {
  /** Pixels for each unit of the world. */
  scale: number
  /** For a group that is drawn in the world's units. */
  transform: string
  onScreen(point: Point): Point
}

/** What a press on the map goes on to do. With no `drag`, a drag pans. */
export interface Gesture {
  drag?: (to: Point, scale: number) => void
  drop?: (at: Point, scale: number) => void
  cancel?: () => void
  click?: (scale: number) => void
}

/** Something that is done on a map, beside looking at it. */
export interface Tool {
  draw(lens: Lens): VNode
  onPress(target: Element, at: Point): Gesture | undefined
  /** Gives whether it has taken the key. */
  onKey(event: KeyboardEvent, scale: number): boolean
  panel: VNode
}

interface Props {
  label: string
  /** These are in view at first. */
  around: Point[]
  draw: (lens: Lens) => ComponentChildren
  /** A point of the map as a source would have it. */
  positionOf: (point: Point) => number[]
  tool?: Tool | undefined
  /** What floats above the map. */
  children?: ComponentChildren
}

export const pointsOf = (line: Point[]): string => line.join(' ')

const leastDrag = 5
const atRest = {zoom: 1, x: 0, y: 0}
/** The pixels of a side that are clear of its margins. */
const within = (side: number): number => side - 2 * Math.min(76, side / 8)
const stepOf: Record<string, Point> = {ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80]}
const zoomOf: Record<string, number> = {'+': 1.4, '=': 1.4, '-': 1 / 1.4}

function extentOf(points: Point[], axis: 0 | 1): {middle: number; length: number} {
  const values = points.length > 0 ? points.map((point) => point[axis]) : [0]
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
  return {middle: (least + most) / 2, length: Math.max(most - least, 2)}
}

/** A map that pans and zooms, by mouse and by keyboard. */
export function Viewport({label, around, draw, positionOf, tool, children}: Props): VNode {
  const svg = useRef<SVGSVGElement>(null)
  const dragged = useRef(0)
  const [[width, height], setSize] = useState<Point>([0, 0])
  const [view, setView] = useState(atRest)
  // The view stays when a thing is moved.
  const [fitted, setFitted] = useState(around)
  const gesture = useRef<Gesture>(undefined)
  const fit = (): void => (setView(atRest), setFitted(around))
  useLayoutEffect(() => {
    const element = svg.current as SVGSVGElement
    const observer = new ResizeObserver(() => setSize([element.clientWidth, element.clientHeight]))
    observer.observe(element)
    return () => observer.disconnect()
  }, [])

  const [across, down] = [extentOf(fitted, 0), extentOf(fitted, 1)]
  const scale = view.zoom * Math.max(1e-9, Math.min(within(width) / across.length, within(height) / down.length))
  const [left, top] = [width / 2 + view.x - across.middle * scale, height / 2 + view.y - down.middle * scale]
  const lens: Lens = {
    scale,
    transform: `translate(${left} ${top}) scale(${scale})`,
    onScreen: ([x, y]) => [left + x * scale, top + y * scale],
  }

  function inWorld(pointer: MouseEvent | undefined): Point {
    const box = (svg.current as SVGSVGElement).getBoundingClientRect()
    const [x, y] = pointer ? [pointer.clientX - box.x, pointer.clientY - box.y] : [width / 2, height / 2]
    return [(x - left) / scale, (y - top) / scale]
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
    if (event.key === 'Escape') endGesture()?.cancel?.()
    else if (tool?.onKey(event, scale)) event.preventDefault()
    else if (step) pan(step)
    else if (factor) zoomBy(factor)
    else if (event.key === '0') fit()
    else return
    event.preventDefault()
  }

  function onPointerDown(event: PointerEvent): void {
    dragged.current = 0
    gesture.current = event.button === 0 ? tool?.onPress(event.target as Element, inWorld(event)) : undefined
  }

  function onPointerMove(event: PointerEvent): void {
    const {buttons, movementX, movementY, pointerId} = event
    if (buttons !== 1) return
    dragged.current += Math.hypot(movementX, movementY)
    if (!gesture.current?.drag) return pan([movementX, movementY])
    if (dragged.current <= leastDrag) return
    svg.current?.setPointerCapture(pointerId)
    gesture.current.drag(inWorld(event), scale)
  }

  function endGesture(): Gesture | undefined {
    const ended = gesture.current
    gesture.current = undefined
    return ended
  }

  function onPointerUp(event: PointerEvent): void {
    const {drop, click} = endGesture() ?? {}
    if (dragged.current > leastDrag) return drop?.(inWorld(event), scale)
    click?.(scale)
    // What a tool has taken opens no link.
    if (click) dragged.current = Infinity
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
        onPointerDown={onPointerDown}
        onPointerUp={onPointerUp}
        onPointerCancel={() => endGesture()?.cancel?.()}
        onPointerMove={onPointerMove}
        // A drag that ends on a link is no click.
        onClickCapture={(event) => event.detail > 0 && dragged.current > leastDrag && event.preventDefault()}
        onDragStart={(event) => event.preventDefault()}
      >
        {width > 0 && draw(lens)}
        {width > 0 && tool?.draw(lens)}
      </svg>
      <div class="zoom">
        <button aria-label="Zoom in" onClick={() => zoomBy(1.4)}>
          +
        </button>
        <button aria-label="Zoom out" onClick={() => zoomBy(1 / 1.4)}>
          −
        </button>
        <button onClick={fit}>Fit</button>
      </div>
      <Position
        map={() => svg.current}
        positionAt={(pointer) => positionOf(inWorld(pointer).map((each) => roundedTo(each, stepAt(scale))) as Point)}
      />
      {children}
      {tool?.panel}
    </section>
  )
}
