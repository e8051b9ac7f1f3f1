import {Fault, quote} from '@modwright/source/internal'
import type {Lock} from '../game/lock.ts'
import {LockFile} from './lock-file.ts'

/** Changes `mod.lock` on purpose. Gives what the edit says that it did. */
export function editLock(root: string, edit: (lock: Lock) => string): string {
  const file = new LockFile(root)
  const [problem] = file.messages
  if (problem) throw new Fault(`mod.lock:${problem.line}: ${problem.reason} ${problem.note ?? ''}`)
  const said = edit(file.lock)
  file.save()
  return said
}

/** Lets the texts of a renamed thing keep their ids. `from` is a whole key, or a nickname within keys. */
export function renameKeys(lock: Lock, from: string, to: string): string {
  const renamed = (key: string): string =>
    key.toLowerCase() === from.toLowerCase()
      ? to
      : key.replace(/(?<=\/)[^/]+/g, (part) => (part.toLowerCase() === from.toLowerCase() ? to.toLowerCase() : part))
  const moves = lock.all().filter(({key}) => renamed(key) !== key)
  if (moves.length === 0) throw new Fault(`No key in mod.lock is, or has the nickname, ${quote(from)}.`)
  for (const {key, id} of moves) {
    // A build since the renaming has given the new key an id, which must stay used up.
    const spent = lock.idOf(renamed(key))
    lock.set(renamed(key), id)
    if (spent === undefined) lock.delete(key)
    else lock.set(key, spent)
  }
  return moves.map(({key, id}) => `${id}: ${key} is now ${renamed(key)}`).join('\n')
}

/** Settles the clashes that a merge has left. A key in `keep` keeps its id; otherwise the line that stands first does. */
export function fixLock(root: string, keep: string[]): string {
  const file = new LockFile(root, keep)
  const [problem] = file.messages.length > file.clashes.length ? file.messages : []
  if (problem)
    throw new Fault(
      `mod.lock:${problem.line}: ${problem.reason} Remove any conflict markers, and keep the lines of both sides.`,
    )
  if (file.clashes.length === 0) return 'mod.lock has no clash.'
  const said = file.clashes.map(({key, id}) => {
    const kept = file.lock.idOf(key)
    if (!file.lock.all().some((entry) => entry.id === id)) file.lock.set(`${key}/retired-${id}`, id)
    return kept === undefined
      ? `${key} gives up ${id}, and gets a new id at the next build`
      : `${key} keeps ${kept}, and gives up ${id}`
  })
  file.save(true)
  return said.join('\n')
}
