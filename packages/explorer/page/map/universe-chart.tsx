import type {ComponentChildren, VNode} from 'preact'
import type {RouteOnMap} from '../../src/answers/maps.ts'
import {hrefOf} from '../address.ts'
import {useAnswer} from '../ask.ts'
import {useEditing} from '../edit/editing.tsx'
import {Waiting} from '../parts.tsx'
import {Marks, type Mark} from './marks.tsx'
import {pointsOf, Viewport} from './viewport.tsx'

export function UniverseChart({route, children}: {route: RouteOnMap | undefined; children: ComponentChildren}): VNode {
  const reply = useAnswer('universe')
  const tool = useEditing({system: ''})
  if (!reply.value) return <Waiting reply={reply} />
  const {systems, jumps} = reply.value
  const places = new Map(systems.map(({nickname, at}) => [nickname, at]))
  const line = (...ends: string[]): string => pointsOf(ends.map((end) => places.get(end) ?? [0, 0]))
  const regions = [...new Set(systems.map(({region}) => region))]
  const marks = systems
    .toSorted((left, right) => Number(!left.change) - Number(!right.change))
    .map(({nickname, name = nickname, at, change, region}): Mark => {
      const hue = 200 + regions.indexOf(region) * 137.5
      return {
        key: nickname,
        at,
        title: name,
        isLabelled: true,
        shape: 'disc',
        classes: ['system', change],
        href: hrefOf('system', nickname),
        grip: `system ${nickname}`,
        hue,
      }
    })
  return (
    <Viewport
      label="Map of the universe"
      around={[...places.values()]}
      positionOf={(point) => point.map((each) => Math.round(each) + 0)}
      tool={tool}
      draw={(lens) => (
        <>
          <g transform={lens.transform}>
            {jumps.map(({from, to, type, change}) => (
              <polyline class={`jump ${type} ${change ?? ''}`} points={line(...[from, to].sort())} />
            ))}
            {route?.legs.map(
              ({systems: [from, to]}) =>
                from.nickname !== to.nickname && <polyline class="route" points={line(from.nickname, to.nickname)} />,
            )}
          </g>
          <Marks marks={marks} lens={lens} />
        </>
      )}
    >
      {children}
    </Viewport>
  )
}
