import type {VNode} from 'preact'
import {useEffect, useRef, useState} from 'preact/hooks'

/** The round number of the world's units that is about a pixel. */
export const stepAt = (scale: number): number => 10 ** Math.floor(Math.log10(1 / scale))

export const roundedTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toFixed(3)) + 0

export const isTyping = ({target}: Event): boolean => (target as Element).matches('input, textarea, select')

interface Props {
  map: () => SVGSVGElement | null
  /** Under a pixel of the window or, with none, in the middle of the map. */
  positionAt: (pointer: MouseEvent | undefined) => number[]
}

/** The position under the pointer, as a source has it. C or a right click copies it. */
export function Position({map, positionAt}: Props): VNode {
  const [shown, setShown] = useState('')
  const pointer = useRef<MouseEvent>(undefined)
  useEffect(() => {
    const svg = map()
    const text = (): string => `[${positionAt(pointer.current).join(', ')}]`
    const copy = (): void => void navigator.clipboard.writeText(text()).then(() => setShown(`Copied ${text()}`))
    const stop = new AbortController()
    const options = {signal: stop.signal}
    svg?.addEventListener(
      'pointermove',
      (event) => ((pointer.current = event), setShown(`${text()}  C copies`)),
      options,
    )
    svg?.addEventListener('pointerleave', () => (pointer.current = undefined), options)
    svg?.addEventListener(
      'contextmenu',
      (event) => (event.preventDefault(), (pointer.current = event), copy()),
      options,
    )
    const onKey = (event: KeyboardEvent): void => {
      const isHere = pointer.current ?? svg?.contains(document.activeElement)
      if (event.key === 'c' && isHere && !isTyping(event) && !event.ctrlKey && !event.metaKey) copy()
    }
    addEventListener('keydown', onKey, options)
    return () => stop.abort()
  }, [positionAt])
  return <code class="position">{shown}</code>
}
