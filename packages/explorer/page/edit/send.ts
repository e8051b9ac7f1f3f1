import type {Edit, Outcome} from '../../src/edit/editor.ts'

/** The printed address has the secret. It is kept for the other tabs, and taken out of the address bar. */
export function takeSecret(): void {
  const secret = /^#key=(.+)/.exec(location.hash)?.[1]
  if (secret === undefined) return
  localStorage.setItem('secret', secret)
  location.replace('#/')
}

/** Throws what the server has against it. */
export async function send(edit: Edit): Promise<Outcome> {
  const headers = {authorization: `Bearer ${localStorage.getItem('secret')}`}
  const response = await fetch('/edit', {method: 'POST', headers, body: JSON.stringify(edit)})
  if (!response.ok) throw new Error(await response.text())
  return (await response.json()) as Outcome
}
