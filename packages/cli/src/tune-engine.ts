import {setFlagsFromString} from 'node:v8'
import type {Progress} from '@modwright/core'
import {once} from '@modwright/source/internal'
import {optimiseLater, optimiseLess} from './engine-flags.ts'

/** With more tasks than this, a rebuild is like a first build. */
const fewTasks = 50
const shortRun = 1000

/** Sets V8's flags as a run goes on. Give it each step of the progress. */
export function tuneEngine(isRebuild: boolean): (progress: Progress) => void {
  const settleHeap = once(() => setFlagsFromString('--heap-growing-percent=0'))
  const settle = once(() => setFlagsFromString(optimiseLess))
  if (isRebuild) {
    // All that it loads stays in use: with room for that, the heap is collected once and not twice. Most of its loops
    // run once, and are over before they would be optimised.
    setFlagsFromString(`--heap-growing-percent=400 ${optimiseLess} ${optimiseLater}`.trim())
    setTimeout(settle, shortRun).unref()
  }
  return ({done, total = 0, stage}) => {
    // Not sooner: under other flags, the workers that a first build starts would compile Node's own modules anew.
    if (done === undefined && stage !== 'link') return
    settleHeap()
    if (!isRebuild || total > fewTasks) settle()
  }
}
