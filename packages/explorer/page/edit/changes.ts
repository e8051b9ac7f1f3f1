import {useContext, useEffect, useRef, useState} from 'preact/hooks'
import type {Edit, ShownGrip} from '../../src/edit/editor.ts'
import type {Aspect} from '../../src/edit/numbers.ts'
import {CanEdit, useAnswer} from '../ask.ts'
import {send} from './send.ts'

/** A change that the map does not show yet. */
export interface Draft {
  id: string
  aspect: Aspect
  values: number[]
  /** Milliseconds to wait for more keys. While it is dragged, it waits for ever. */
  wait: number
  isSent?: boolean
}

export interface Changes {
  grips: Map<string, ShownGrip>
  drafts: Draft[]
  isBusy: boolean
  canUndo: boolean
  notice: {text: string; isRefusal: boolean} | undefined
  /** With the drafts taken in. */
  valuesOf(grip: ShownGrip, aspect: Aspect): number[]
  /** Says why not, if it cannot be changed. */
  mayChange(grip: ShownGrip, aspect: Aspect): boolean
  draft(draft: Draft): void
  cancel(): void
  /** Gives whether it was written. */
  request(edit: Edit): Promise<boolean>
}

/** The changes of one map. They go to the server one by one, each when the map shows the last. */
export function useChanges(system: string): Changes | undefined {
  const canEdit = useContext(CanEdit)
  const {value: answer} = useAnswer('grips', canEdit && {system})
  const [drafts, setDrafts] = useState<Draft[]>([])
  const [notice, setNotice] = useState<Changes['notice']>()
  const [awaited, setAwaited] = useState(0)
  const isBusy = (answer?.writes ?? 0) < awaited
  const grips = new Map(answer?.grips.map((grip) => [grip.id, grip]))
  const latest = useRef(grips)
  latest.current = grips

  async function request(edit: Edit): Promise<boolean> {
    setAwaited(Infinity)
    try {
      const {writes, text} = await send(edit)
      setAwaited(writes)
      setNotice({text, isRefusal: false})
      return true
    } catch (error) {
      setAwaited(0)
      setNotice({text: (error as Error).message, isRefusal: true})
      return false
    }
  }

  const [next] = drafts
  useEffect(() => {
    if (!next || isBusy || next.wait === Infinity) return undefined
    if (next.isSent) return setDrafts((all) => all.slice(1))
    const timer = setTimeout(() => {
      const {id, aspect, values} = next
      const terms = latest.current.get(id)?.terms[aspect]
      setDrafts((all) => all.map((each) => (each === next ? {...each, isSent: true} : each)))
      void request({verb: 'set', system, id, aspect, values, stamp: terms && 'stamp' in terms ? terms.stamp : ''})
    }, next.wait)
    return () => clearTimeout(timer)
  }, [next, isBusy])

  if (!canEdit) return undefined
  return {
    grips,
    drafts,
    isBusy: !answer || isBusy || drafts.length > 0,
    canUndo: answer?.canUndo ?? false,
    notice,
    request,
    valuesOf: ({id, values}, aspect) =>
      drafts.findLast((each) => each.id === id && each.aspect === aspect)?.values ?? values[aspect] ?? [],
    mayChange({terms}, aspect) {
      const found = terms[aspect]
      if (found && 'refusal' in found) setNotice({text: found.refusal, isRefusal: true})
      return !!found && 'stamp' in found
    },
    draft: (draft) =>
      setDrafts((all) => [
        ...all.filter(({id, aspect, isSent}) => isSent || id !== draft.id || aspect !== draft.aspect),
        draft,
      ]),
    cancel: () => setDrafts((all) => all.filter(({isSent}) => isSent)),
  }
}
