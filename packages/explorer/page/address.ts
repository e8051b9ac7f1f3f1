import {useEffect, useState} from 'preact/hooks'

export function hrefOf(page: string, subject?: string): string {
  return `#/${page}${subject === undefined ? '' : `/${encodeURIComponent(subject).replaceAll('%2F', '/')}`}`
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** An address is `#/page/subject`, as in `#/base/li01_01_base`. */
export function useAddress(): {page: string; subject: string} {
  const [hash, setHash] = useState(location.hash)
  useEffect(() => {
    const update = (): void => setHash(location.hash)
    addEventListener('hashchange', update)
    update()
    return () => removeEventListener('hashchange', update)
  }, [])
  const [page = '', ...rest] = (hash.startsWith('#/') ? hash.slice(2) : '').split('/')
  return {page, subject: decoded(rest.join('/'))}
}

/** The route is in the query, which links within the page leave alone. */
export function useQuery(): [Record<string, string>, (query: Record<string, string>) => void] {
  const [search, setSearch] = useState(location.search)
  useEffect(() => {
    const update = (): void => setSearch(location.search)
    addEventListener('popstate', update)
    return () => removeEventListener('popstate', update)
  }, [])
  const set = (query: Record<string, string>): void => {
    const text = String(new URLSearchParams(query))
    if (text !== location.search.slice(1)) history.pushState(null, '', `/${text && `?${text}`}${location.hash}`)
    setSearch(location.search)
  }
  return [Object.fromEntries(new URLSearchParams(search)), set]
}

/** State that this tab still has when a page is left and opened again. */
export function useKept<Value>(name: string, first: Value): [Value, (value: Value) => void] {
  const [, redraw] = useState({})
  const kept = sessionStorage.getItem(name)
  const set = (value: Value): void => (sessionStorage.setItem(name, JSON.stringify(value)), redraw({}))
  return [kept === null ? first : (JSON.parse(kept) as Value), set]
}
