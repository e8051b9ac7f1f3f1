import type {Staging, Vector} from '@modwright/game-freelancer/atlas/internal'
import type {ComponentChildren, VNode} from 'preact'
import {useMemo, useState} from 'preact/hooks'
import type {Point} from '../../src/answers/zone-outline.ts'
import {viewCorners, type Playback} from '../../src/scene/playback.ts'
import {Marks, type Mark} from './marks.tsx'
import {pointsOf, Viewport} from './viewport.tsx'

/** The entities that have a place, in the order in which they get a label. */
const shapes = new Map<string, Mark['shape']>([
  ['CAMERA', 'triangle'],
  ['DEFORMABLE', 'disc'],
  ['COMPOUND', 'square'],
  ['LIGHT', 'diamond'],
  ['PSYS', 'cross'],
  ['MARKER', 'dot'],
])
const conePixels = 320

interface Props {
  staging: Staging
  playback: Playback
  time: number
  children: ComponentChildren
}

export function SceneChart({staging: {actors}, playback, time, children}: Props): VNode {
  const [fromSide, setFromSide] = useState(false)
  const flat = ([x, y, z]: Vector): Point => (fromSide ? [z, -y] : [x, z])
  const around = useMemo(() => {
    // A light may stand a hundred times farther off than all that it shines on.
    const near = actors
      .filter(({type}) => shapes.has(type) && type !== 'LIGHT')
      .map((actor) => playback.poseAt(actor, 0).pos)
    return [...near, ...actors.flatMap((actor) => playback.lineOf(actor, 0))].map(flat)
  }, [playback, fromSide])
  const camera = playback.cameraAt(time)
  const eye = camera && playback.poseAt(camera, time)
  const marks = [...shapes].flatMap(([type, shape]) =>
    actors
      .filter((actor) => actor.type === type)
      .map((actor): Mark => ({
        key: actor.name,
        at: flat(playback.poseAt(actor, time).pos),
        title: actor.name,
        isLabelled: shape !== 'dot' && (type !== 'CAMERA' || actor === camera),
        shape,
        classes: [type.toLowerCase(), actor === camera && 'chosen'],
      })),
  )
  const cone = (scale: number): VNode[] | undefined =>
    eye &&
    viewCorners(eye, camera.lens?.aspect ?? 1, conePixels / scale).map((corner, index, corners) => (
      <polygon points={pointsOf([eye.pos, corner, corners.at(index - 1) as Vector].map(flat))} />
    ))
  return (
    <Viewport
      key={fromSide}
      label="The scene"
      around={around}
      positionOf={([across, down]) => (fromSide ? [0, -down + 0, across] : [across, 0, down])}
      draw={(lens) => (
        <>
          <g transform={lens.transform}>
            <g class="cone">{cone(lens.scale)}</g>
            {actors.map(
              (actor) =>
                actor.path && <polyline class="path" points={pointsOf(playback.lineOf(actor, time).map(flat))} />,
            )}
          </g>
          <Marks marks={marks} lens={lens} />
        </>
      )}
    >
      {children}
      <label class="planner">
        <input type="checkbox" checked={fromSide} onChange={() => setFromSide(!fromSide)} />
        From the side
      </label>
    </Viewport>
  )
}
