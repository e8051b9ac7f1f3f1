import {mkdirSync, renameSync} from 'node:fs'
import {dirname} from 'node:path'
import {Fault} from '@modwright/source/internal'
import type {Staging} from '../disk/staging.ts'
import {noStamp, stampOf, statOf, type Stamp} from '../disk/stamp.ts'
import type {Emitted} from '../emit/emit.ts'
import type {OutputFolder} from '../emit/output-folder.ts'
import type {Output} from '../emit/plan.ts'
import type {Written} from '../emit/records.ts'
import {Moves} from './moves.ts'

export interface Published {
  written: string[]
  removed: string[]
}

export function refuseForeignFiles(emitted: Emitted[], out: OutputFolder): void {
  const foreign = emitted.find(({path, staged}) => staged && !out.isDefault && out.has(path) && !out.record.has(path))
  if (foreign) {
    throw new Fault(`${out.fileAt(foreign.path)} is not from a build of this mod. Move it, or choose another --out.`)
  }
}

/** Renames the staged tree to the output folder, if it holds the outputs and nothing else. */
function movedWhole(changed: Emitted[], out: OutputFolder, {mirror}: Staging): boolean {
  if (!mirror) return false
  try {
    if (changed.length > 0 && changed.length === mirror.files.size) {
      renameSync(mirror.folder, out.folder)
      return true
    }
  } catch {
    // It is on another drive, or a scanner has a file open. The files then move one by one.
  }
  mkdirSync(out.folder, {recursive: true})
  return false
}

/** Mostly there are none, which is told without a set of all outputs. */
function noLongerMade(emitted: Emitted[], {record}: OutputFolder): string[] {
  const isRecorded = ({path, isCurrent}: Emitted): boolean => isCurrent ?? record.has(path)
  if (record.size === 0 || (emitted.length === record.size && emitted.every(isRecorded))) return []
  const wanted = new Set(emitted.map(({path}) => path))
  return [...record.keys()].filter((path) => !wanted.has(path))
}

/** Moves finished files into place and removes the stale ones that we wrote. All of it happens, or none. */
export function publish(emitted: Emitted[], out: OutputFolder, staging: Staging): Published {
  const changed = emitted.filter(({staged}) => staged !== undefined)
  const unwanted = noLongerMade(emitted, out)
  const removed = unwanted.filter((path) => out.has(path) && (out.isDefault || out.isUntouched(path)))
  // Where letter case is ignored, a file renamed only in case is both stale and seemingly in place.
  const inPlace = new Set(
    (removed.length > 0 ? emitted : []).flatMap(({path, staged}) =>
      staged ? [] : stampOf(out.statsOf(path)) + path.toLowerCase(),
    ),
  )
  const stale = removed.filter((path) => !inPlace.has(stampOf(out.statsOf(path)) + path.toLowerCase()))

  mkdirSync(staging.mirror ? dirname(out.folder) : out.folder, {recursive: true})
  // Saved first, so that a build killed halfway still knows every file to be its own.
  if (changed.some(({path}) => !out.isDefault || !out.record.has(path)))
    out.saveRecord(new Map([...out.record, ...changed.map(({path}): [string, Written] => [path, [noStamp, noStamp]])]))
  // To rename a file changes its stamp, and to rename its folder does not.
  const keepStamps = movedWhole(changed, out, staging)
  if (!keepStamps)
    Moves.together(out.folder, staging, (moves) => {
      for (const path of stale) moves.remove(out.fileAt(path))
      for (const {path, staged} of changed) {
        moves.put(staged as string, out.fileAt(path), out.has(path) && statOf(out.fileAt(path)) !== undefined)
      }
    })

  const {record} = out
  let differs = unwanted.length > 0
  for (const path of unwanted) record.delete(path)
  for (const {path, recipe, staged, stamp: whenStaged} of emitted.filter(({isCurrent}) => !isCurrent)) {
    const before = record.get(path)
    // Someone else's file that happens to have our bytes stays theirs.
    if (!staged && !out.isDefault && !before) continue
    const stamp =
      (keepStamps ? whenStaged : undefined) ?? stampOf(staged ? statOf(out.fileAt(path)) : out.statsOf(path))
    differs ||= before?.[0] !== recipe || before[1] !== stamp
    record.set(path, [recipe, stamp])
  }
  if (differs) out.saveRecord(record)
  return {written: changed.map(({path}) => path).sort(), removed: stale.sort()}
}

/** Once they are published: the stamps of the outputs, and of the files that some are copies of. */
export function stampsOf(outputs: Output[], out: OutputFolder): [string, Stamp][] {
  const stamps: [string, Stamp][] = []
  for (const output of outputs) {
    const written = out.record.get(output.path)
    if (output.how === 'copy') stamps.push([output.from, (written?.[0] ?? noStamp) as Stamp])
    stamps.push([out.fileAt(output.path), written?.[1] ?? noStamp])
  }
  return stamps
}
