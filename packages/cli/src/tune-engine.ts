import {setFlagsFromString} from 'node:v8'
import type {Progress} from '@modwright/core'
import {once} from '@modwright/source/internal'
import {optimiseLess} from './engine-flags.ts'

/** Sets V8's flags as a run goes on. Give it each step of the progress. */
export function tuneEngine(isRebuild: boolean): (progress: Progress) => void {
  // All that a rebuild loads stays in use. With room for it, the heap is collected once and not twice.
  if (isRebuild) setFlagsFromString(`${optimiseLess} --heap-growing-percent=400`)
  const settle = once(() => setFlagsFromString(`${optimiseLess} --heap-growing-percent=0`))
  // Not sooner: under other flags, the workers that a first build starts would compile Node's own modules anew.
  return ({done, stage}) => {
    if (done !== undefined || stage === 'link') settle()
  }
}
