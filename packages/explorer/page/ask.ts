import {createContext} from 'preact'
import {useContext, useEffect, useState} from 'preact/hooks'
import type {Answer, Question} from '../src/questions.ts'

/** Goes up whenever the mod has changed. */
export const Revision = createContext(0)

/** The revision a moment later. The server answers one question at a time, so a map asks before the panel beside it. */
export function useLateRevision(): number {
  const revision = useContext(Revision)
  const [late, setLate] = useState(revision)
  useEffect(() => {
    const timer = setTimeout(() => setLate(revision), 150)
    return () => clearTimeout(timer)
  }, [revision])
  return late
}

/** Whether the server was started with `--edit`. */
export const CanEdit = createContext(false)

/** A browser opens six connections to a server. So one tab has the stream of events, and tells the others. */
export function useServerState(): {revision: number; isConnected: boolean} {
  const [state, setState] = useState({revision: 0, isConnected: true})
  useEffect(() => {
    const tabs = new BroadcastChannel('events')
    let seen: string | undefined
    const take = (version: string | undefined): void => {
      const step = Number(version !== undefined && version !== seen)
      seen = version ?? seen
      setState(({revision}) => ({revision: revision + step, isConnected: version !== undefined}))
    }
    const tell = (version: string | undefined): void => (take(version), tabs.postMessage(version))
    tabs.onmessage = ({data}: MessageEvent<string | null>) => take(data ?? undefined)
    void navigator.locks.request('events', () => {
      const events = new EventSource('/events')
      events.onmessage = ({data}: MessageEvent<string>) => ((seen ??= data), tell(data))
      events.onerror = () => tell(undefined)
      // The lock goes to another tab when this one closes.
      return new Promise(() => undefined)
    })
  }, [])
  return state
}

export interface Reply<Value> {
  value?: Value
  problem?: string
  /** False while it is still the reply to an earlier question, which stays so that the page does not flicker. */
  isCurrent: boolean
}

/** Asks the server, and asks again after each change of the mod. With `false`, it asks nothing. */
export function useAnswer<Name extends Question>(
  name: Name,
  asked: Record<string, string> | false = {},
  given?: number,
): Reply<Answer<Name>> {
  const newest = useContext(Revision)
  const revision = given ?? newest
  const url = asked && `/api/${name}?${new URLSearchParams(asked)}`
  const [reply, setReply] = useState<{url?: string; value?: Answer<Name>; problem?: string}>({})
  useEffect(() => {
    if (!url) return undefined
    const stop = new AbortController()
    fetch(url, {signal: stop.signal})
      .then(async (response) =>
        setReply(response.ok ? {url, value: await response.json()} : {url, problem: await response.text()}),
      )
      // The banner tells of a server that has gone, and the last reply stays.
      .catch(() => undefined)
    return () => stop.abort()
  }, [url, revision])
  return url ? {...reply, isCurrent: reply.url === url} : {isCurrent: true}
}
