import type {ComponentChildren, VNode} from 'preact'
import {useMemo, useState} from 'preact/hooks'
import type {RouteOnMap, SystemMap} from '../../src/answers/maps.ts'
import type {ShownMessage} from '../../src/answers/messages.ts'
import type {Point} from '../../src/answers/zone-outline.ts'
import {hrefOf} from '../address.ts'
import {useAnswer} from '../ask.ts'
import {useEditing} from '../edit/editing.tsx'
import {MessageCard} from '../messages.tsx'
import {EntityLink, Some, Waiting} from '../parts.tsx'
import {Marks, type Mark} from './marks.tsx'
import {pointsOf, Viewport, type Lens} from './viewport.tsx'

/** In the order in which they get a label. */
const shapes = {
  planet: 'disc',
  station: 'square',
  gate: 'triangle',
  hole: 'diamond',
  star: 'disc',
  wreck: 'cross',
  dock: 'dot',
  ring: 'dot',
  other: 'dot',
} as const
const layers = {
  Fields: ['nebula', 'asteroids', 'mines', 'hazard'],
  Population: ['population'],
  Patrols: ['patrol', 'lane'],
  Other: ['exclusion', 'mission', 'other'],
}

function Grid({size, lens}: {size: number; lens: Lens}): VNode {
  const [left, top] = lens.onScreen([-4 * size, -4 * size])
  const side = size * lens.scale
  const steps = [...Array(9).keys()].map((step) => step * side)
  return (
    <g class="grid">
      <rect x={left} y={top} width={8 * side} height={8 * side} />
      <path d={steps.map((step) => `M${left + step} ${top}v${8 * side}M${left} ${top + step}h${8 * side}`).join('')} />
      {[...'ABCDEFGH'].map((letter, index) => (
        <>
          <text x={left + (index + 0.5) * side} y={Math.max(18, top - 10)}>
            {letter}
          </text>
          <text x={Math.max(12, left - 14)} y={top + (index + 0.5) * side + 4}>
            {index + 1}
          </text>
        </>
      ))}
    </g>
  )
}

/** The worst message of each thing that has one. */
function severitiesOf(messages: ShownMessage[]): Map<string | undefined, string> {
  const worstLast = ['note', 'warning', 'error'].flatMap((each) => messages.filter(({severity}) => severity === each))
  return new Map(worstLast.map(({place, severity}) => [place?.mark, severity]))
}

function MapMessages({messages}: {messages: ShownMessage[]}): VNode | null {
  const hasFaults = messages.some(({severity}) => severity !== 'note')
  return messages.length === 0 ? null : (
    <details class="tray" key={messages.length} open={hasFaults && messages.length <= 5}>
      <summary>
        Messages <span class="count">{messages.length}</span>
      </summary>
      <Some items={messages} each={(message) => <MessageCard {...message} frame={undefined} />} />
    </details>
  )
}

function marksOf(
  {objects}: SystemMap,
  chosen: string | undefined,
  severities: Map<string | undefined, string>,
): Mark[] {
  const rank = ({nickname, change, type}: SystemMap['objects'][number]): number =>
    nickname === chosen ? -2 : change ? -1 : Object.keys(shapes).indexOf(type)
  return objects
    .toSorted((left, right) => rank(left) - rank(right))
    .map(({nickname, name, at, type, radius, change, isBase, leadsTo}) => ({
      key: nickname,
      at,
      title: leadsTo ? `To ${leadsTo.name ?? leadsTo.nickname}` : (name ?? nickname),
      isLabelled:
        nickname === chosen ||
        (severities.get(nickname) ?? 'note') !== 'note' ||
        (shapes[type] !== 'dot' && type !== 'wreck'),
      shape: shapes[type],
      classes: [type, change, severities.get(nickname), isBase && 'base', nickname === chosen && 'chosen'],
      href: hrefOf('object', nickname),
      grip: `object ${nickname}`,
      radius: shapes[type] === 'disc' ? radius : undefined,
    }))
}

function areaOf([outline = []]: Point[][]): number {
  return Math.abs(
    outline.reduce(
      (sum, [x, y], index) => sum + x * (outline.at(index - 1)?.[1] ?? 0) - y * (outline.at(index - 1)?.[0] ?? 0),
      0,
    ),
  )
}

/** The largest lie lowest, so that each can be clicked. */
function zonesOf(
  {zones}: SystemMap,
  types: string[],
  chosen: string | undefined,
  severities: Map<string | undefined, string>,
): VNode[] {
  return zones
    .filter(
      ({type, nickname, change}) => types.includes(type) || nickname === chosen || change || severities.has(nickname),
    )
    .sort((left, right) => areaOf(right.outlines) - areaOf(left.outlines))
    .map(({nickname, name, type, change = '', outlines, color}) => (
      <a
        key={nickname}
        href={hrefOf('zone', nickname)}
        tabindex={-1}
        class={`zone ${type} ${change} ${severities.get(nickname) ?? ''} ${nickname === chosen ? 'chosen' : ''}`}
      >
        <title>{name ?? nickname}</title>
        <path
          d={outlines.map((outline) => `M${pointsOf(outline)}Z`).join('')}
          style={color && {'--color': `color-mix(in srgb, ${color} 70%, white)`}}
        />
      </a>
    ))
}

interface Props {
  system: string
  mark: string | undefined
  isZone: boolean
  route: RouteOnMap | undefined
  children: ComponentChildren
}

export function SystemChart({system, mark, isZone, route, children}: Props): VNode {
  const reply = useAnswer('system', {nickname: system})
  const [shown, setShown] = useState(['Fields'])
  const map = reply.value
  const types = Object.entries(layers).flatMap(([name, types]) => (shown.includes(name) ? types : []))
  const messages = useAnswer('messages', {system}).value
  const severities = useMemo(() => severitiesOf(messages ?? []), [messages])
  const zones = useMemo(() => map && zonesOf(map, types, mark, severities), [map, shown, mark, severities])
  const marks = useMemo(() => (map ? marksOf(map, mark, severities) : []), [map, mark, severities])
  const tool = useEditing({
    system,
    chosen: mark && `${isZone ? 'zone' : 'object'} ${mark}`,
    outlinesOf: (id) => map?.zones.find(({nickname}) => id === `zone ${nickname}`)?.outlines,
  })
  if (!map) return <Waiting reply={reply} />
  // The grid is the same for a small system as for a large one, so the view starts at the sectors that have something.
  const farthest = Math.max(0, ...marks.filter(({isLabelled}) => isLabelled).flatMap(({at}) => at.map(Math.abs)))
  const reach = Math.min(4, Math.max(1, Math.ceil(farthest / map.sectorSize))) * map.sectorSize
  const legs = route?.legs.filter(({systems}) => systems[0].nickname === map.system.nickname)
  return (
    <Viewport
      key={map.system.nickname}
      label={`Map of ${map.system.name ?? system}`}
      around={[
        [-reach, -reach],
        [reach, reach],
      ]}
      positionOf={([x, z]) => [x, 0, z]}
      tool={tool}
      draw={(lens) => (
        <>
          <Grid size={map.sectorSize} lens={lens} />
          <g transform={lens.transform}>
            {zones}
            {map.lanes.map((lane) => (
              <polyline class="lane" points={pointsOf(lane)} />
            ))}
            {legs?.map(({line}) => (
              <polyline class="route" points={pointsOf(line)} />
            ))}
          </g>
          <Marks marks={marks} lens={lens} />
        </>
      )}
    >
      {children}
      <MapMessages messages={messages ?? []} />
      <div class="layers">
        <b>
          <EntityLink to={map.system} />
        </b>
        {Object.keys(layers).map((name) => (
          <label>
            <input
              type="checkbox"
              checked={shown.includes(name)}
              onChange={() => setShown(shown.includes(name) ? shown.filter((each) => each !== name) : [...shown, name])}
            />
            {name}
          </label>
        ))}
      </div>
    </Viewport>
  )
}
