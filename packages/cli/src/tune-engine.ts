import {setFlagsFromString} from 'node:v8'
import type {Progress} from '@modwright/core'
import type {Session} from '@modwright/core/internal'
import {once} from '@modwright/source/internal'
import {optimiseLater, optimiseLess} from './engine-flags.ts'

/** With more tasks than this, a rebuild is like a first build. */
const fewTasks = 50
const shortRun = 1500

/** Sets V8's flags as a run goes on. Give it each step of the progress. */
export function tuneEngine(session: Session): (progress: Progress) => void {
  const {isRebuild} = session
  const settleHeap = once(() => setFlagsFromString('--heap-growing-percent=0'))
  const settle = once(() => setFlagsFromString(optimiseLess))
  // Most loops of a short run are over before they would be optimised.
  const expectShortRun = once(() => {
    setFlagsFromString(`${optimiseLess} ${optimiseLater}`.trim())
    setTimeout(settle, shortRun).unref()
  })
  if (isRebuild) {
    // All that it loads stays in use: with room for that, the heap is collected once and not twice.
    setFlagsFromString('--heap-growing-percent=400')
    expectShortRun()
  }
  return ({done, total = 0, stage}) => {
    // Not sooner: under other flags, the workers that a large mod starts would compile Node's own modules anew.
    if (stage === 'scan' && !session.hasWorkers) expectShortRun()
    if (done === undefined && stage !== 'link') return
    settleHeap()
    if (session.hasWorkers || (isRebuild && total > fewTasks)) settle()
  }
}
