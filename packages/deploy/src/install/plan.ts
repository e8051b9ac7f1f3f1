import {sha256Of} from '@modwright/core/internal'
import {lstatSync} from 'node:fs'
import path from 'node:path'
import {
  DiskIndex,
  originalOf,
  stampOf,
  trustedStamp,
  type InstallRecord,
  type Installed,
} from '@modwright/core/internal'
import {Fault} from '@modwright/source/internal'
import type {Entries} from '../archive/write-zip.ts'

export interface Step {
  /** `replace` saves the game's file first, and `update` overwrites one of ours. */
  action: 'add' | 'replace' | 'update' | 'restore' | 'remove'
  name: string
  from?: string
}

export interface Plan {
  steps: Step[]
  /** The record's files once all steps are done. */
  files: Map<string, Installed>
  newFolders: string[]
  /** Files that someone else has changed since we put them there. */
  conflicts: string[]
}

/** Lets a watch compare a large mod with the game after each edit, without reading either again. */
const knownSums = new Map<string, {stamp: number; sum: string}>()

function sumOf(file: string): string | null {
  const stats = lstatSync(file, {throwIfNoEntry: false})
  if (!stats) return null
  if (!stats.isFile()) throw new Fault(`${file} is a folder or a link, where a plain file has to go.`)
  const known = knownSums.get(file)
  if (known?.stamp === stampOf(stats)) return known.sum
  const fresh = {stamp: trustedStamp(stats), sum: sha256Of(file)}
  knownSums.set(file, fresh)
  return fresh.sum
}

/** Gives a path as the game's folder spells it, and notes the folders that it lacks. */
function speller(game: string, newFolders: string[]): (name: string) => string {
  const disk = new DiskIndex()
  const folders = new Map([['', '']])
  function spell(name: string, isFolder: boolean): string {
    const cut = name.lastIndexOf('/')
    const [above, last] = [name.slice(0, Math.max(cut, 0)), name.slice(cut + 1)]
    const parent = folders.get(above.toLowerCase()) ?? spell(above, true)
    const present = disk.list(path.join(game, parent)).map((entry) => entry.slice(1))
    const found = present.includes(last)
      ? last
      : present.sort().find((each) => each.toLowerCase() === last.toLowerCase())
    const spelt = (parent && `${parent}/`) + (found ?? last)
    if (isFolder) folders.set(name.toLowerCase(), spelt)
    if (isFolder && found === undefined) newFolders.push(spelt)
    return spelt
  }
  return (name) => spell(name, false)
}

/** What it takes to make the game hold these files and, of the mod, no others. It changes nothing. */
export function planInstall(game: string, record: InstallRecord, wanted: Entries): Plan {
  const plan: Plan = {steps: [], files: new Map(), newFolders: [], conflicts: []}
  const spell = speller(game, plan.newFolders)
  const left = new Map([...record.files].map(([name, entry]) => [name.toLowerCase(), {name, entry}]))
  const isForeign = (present: string | null, {original, ours}: Installed): boolean =>
    present !== null && present !== original && !ours.includes(present)

  for (const [output, from] of wanted) {
    const name = spell(output)
    const [present, sum] = [sumOf(path.join(game, name)), sumOf(from) as string]
    const known = left.get(name.toLowerCase())
    left.delete(name.toLowerCase())
    if (!known && present === sum) continue
    // The saved original is found by the name that it was saved under.
    plan.files.set(known?.name ?? name, {original: known ? known.entry.original : present, ours: [sum]})
    if (present === sum) continue
    if (known && isForeign(present, known.entry)) plan.conflicts.push(name)
    plan.steps.push({action: present === null ? 'add' : known ? 'update' : 'replace', name, from})
  }
  for (const {name: recorded, entry} of left.values()) {
    const name = spell(recorded)
    const present = sumOf(path.join(game, name))
    if (present === entry.original) continue
    if (isForeign(present, entry)) plan.conflicts.push(name)
    const from = entry.original === null ? undefined : originalOf(game, recorded)
    if (from !== undefined && sumOf(from) !== entry.original) {
      throw new Fault(`The saved original ${from} is missing or has been changed. Put the game's own file there.`)
    }
    plan.steps.push({action: from === undefined ? 'remove' : 'restore', name, from})
  }
  return plan
}
