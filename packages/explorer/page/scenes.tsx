import type {Staging} from '@modwright/game-freelancer/atlas/internal'
import type {VNode} from 'preact'
import {useEffect, useMemo, useRef, useState} from 'preact/hooks'
import {Playback} from '../src/scene/playback.ts'
import {hrefOf} from './address.ts'
import {useAnswer} from './ask.ts'
import {SceneChart} from './map/scene-chart.tsx'
import {Badge, Filtered, Fold, Waiting, withCode} from './parts.tsx'

function SceneList(): VNode {
  return (
    <Filtered
      name="scene"
      reply={useAnswer('scenes')}
      wordsOf={({path}) => [path]}
      each={({path, change}) => (
        <a href={hrefOf('scene', path)}>
          <span>
            {path}
            <Badge change={change} />
          </span>
        </a>
      )}
    />
  )
}

function Player({path, staging}: {path: string; staging: Staging}): VNode {
  const playback = useMemo(() => new Playback(staging), [staging])
  const [time, setTime] = useState(0)
  const [isPlaying, setPlaying] = useState(false)
  const {duration, actors, cues, problem} = staging
  const start = useRef(0)
  function seek(to: number): void {
    start.current = performance.now() / 1000 - to
    setTime(to)
  }
  useEffect(() => {
    if (!isPlaying) return undefined
    seek(time)
    const timer = setInterval(() => setTime((performance.now() / 1000 - start.current) % (duration || 1)), 33)
    return () => clearInterval(timer)
  }, [isPlaying, duration])
  const camera = playback.cameraAt(time)
  return (
    <main class="split">
      <SceneChart staging={staging} playback={playback} time={time}>
        <div class="timeline">
          <button onClick={() => setPlaying(!isPlaying)}>{isPlaying ? 'Pause' : 'Play'}</button>
          <input
            type="range"
            aria-label="Time"
            max={duration}
            step={0.1}
            value={time}
            onInput={({currentTarget}) => seek(currentTarget.valueAsNumber)}
          />
          <output>
            {time.toFixed(1)} of {duration.toFixed(1)} s
          </output>
        </div>
      </SceneChart>
      <aside>
        <article>
          <p class="kind">scene</p>
          <h1>{path.split('/').at(-1)}</h1>
          <code class="source">{path}</code>
          {problem && <p class="message warning">{withCode(problem)}</p>}
          <dl>
            <div>
              <dt>Camera</dt>
              <dd>{camera?.name ?? 'none'}</dd>
            </div>
          </dl>
          <Fold title="Entities" count={actors.length}>
            <table>
              {actors.map(({name, type, template}) => (
                <tr>
                  <td>{name}</td>
                  <td>{type}</td>
                  <td>{template}</td>
                </tr>
              ))}
            </table>
          </Fold>
          <Fold title="Events" count={cues.length}>
            <table>
              {cues.map((cue) => (
                <tr class={cue.time <= time && time <= cue.time + cue.duration ? 'running' : undefined}>
                  <td>
                    <button onClick={() => seek(cue.time)}>{cue.time.toFixed(1)}</button>
                  </td>
                  <td>{cue.type}</td>
                  <td>{cue.targets.join(', ')}</td>
                </tr>
              ))}
            </table>
          </Fold>
        </article>
      </aside>
    </main>
  )
}

export function Scenes({path}: {path: string}): VNode {
  const reply = useAnswer('scene', path !== '' && {path})
  if (reply.value && reply.isCurrent) return <Player key={path} path={path} staging={reply.value} />
  return <main class="split">{path ? <Waiting reply={reply} /> : <SceneList />}</main>
}
