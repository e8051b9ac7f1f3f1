import {randomBytes, timingSafeEqual} from 'node:crypto'
import {accessSync, constants, rmdirSync, rmSync} from 'node:fs'
import path from 'node:path'
import {Fault} from '@modwright/core'
import {isWithin, realPath, statOf, writeAtomically} from '@modwright/core/internal'
import type {System} from '@modwright/game-freelancer/atlas'
import type {Asked, Site} from '../site.ts'
import {declaring} from './declare.ts'
import {gripsOf, orFault, type Grip} from './grips.ts'
import type {Aspect, Setting} from './numbers.ts'
import {bytesAt} from './source-text.ts'
import {Sources} from './sources.ts'

export type Edit =
  | {verb: 'set'; system: string; id: string; aspect: Aspect; values: number[]; stamp: string}
  | {verb: 'add'; system: string; kind: string; fields: Record<string, string>}
  | {verb: 'undo'}

export interface ShownGrip extends Omit<Grip, 'setting'> {
  /** For each aspect, the stamp of the file that a change would write, or why there can be none. */
  terms: Partial<Record<Aspect, {stamp: string} | {refusal: string}>>
}

export interface Outcome {
  /** The maps show the change once their `writes` is as high. */
  writes: number
  text: string
}

interface Step {
  file: string
  name: string
  before: Buffer | undefined
  after: Buffer
  /** The folders that were made for it, innermost first. */
  folders: string[]
}

export function grips(site: Site, {system = ''}: Asked): {writes: number; canUndo: boolean; grips: ShownGrip[]} {
  if (!site.editor) throw new Fault('Start `mod explore --edit` to change the mod from here.')
  const shown = gripsOf(site, system, new Sources(site.snapshot)).map(({setting, ...grip}) => {
    const terms = (Object.keys(grip.values) as Aspect[]).map((aspect) => {
      const found = orFault(() => setting(aspect))
      return [aspect, found instanceof Fault ? {refusal: found.message} : {stamp: found.source.stamp}] as const
    })
    return {...grip, terms: Object.fromEntries(terms)}
  })
  return {writes: site.writes, canUndo: site.editor.canUndo, grips: shown}
}

const isNumber = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) < 1e9

/** Writes the mod's sources for the page, and takes that back. */
export class Editor {
  /** Only a page that was opened by the printed address has it. */
  readonly secret = randomBytes(24).toString('base64url')
  writes = 0
  private readonly steps: Step[] = []

  get canUndo(): boolean {
    return this.steps.length > 0
  }

  accepts(secret: string): boolean {
    const [given, own] = [Buffer.from(secret), Buffer.from(this.secret)]
    return given.length === own.length && timingSafeEqual(given, own)
  }

  apply(site: Site, edit: Edit): Outcome {
    if (edit.verb === 'undo') return this.undo()
    if (site.fault !== undefined) throw new Fault(site.fault)
    if (site.writes !== this.writes) throw new Fault('The last change is still being checked. Try again.')
    const [sources, system] = [new Sources(site.snapshot), String(edit.system)]
    if (edit.verb === 'add') {
      const fields = Object.fromEntries(Object.entries(edit.fields ?? {}).map(([key, value]) => [key, String(value)]))
      const within = site.entity({kind: 'system', nickname: system}) as System
      return this.write(site, declaring(site, within, String(edit.kind), fields, sources), [])
    }
    const {id, aspect, values, stamp} = edit
    const grip = gripsOf(site, system, sources).find((each) => each.id === id)
    const shown = grip && Object.hasOwn(grip.values, aspect) ? grip.values[aspect] : undefined
    if (!grip || !shown) throw new Fault('That is no longer on the map.')
    if (!Array.isArray(values) || values.length !== shown.length || !values.every(isNumber))
      throw new Fault(`This takes ${shown.length === 1 ? 'one number' : `${shown.length} numbers`}, below a billion.`)
    if (aspect === 'size' && values.some((value, axis) => value <= 0 && value !== shown[axis]))
      throw new Fault('A size is more than 0.')
    const setting = grip.setting(aspect)
    if (setting.source.stamp !== stamp) throw changedMeanwhile(setting.source.name)
    if (values.every((value, axis) => value === shown[axis])) return {writes: this.writes, text: 'Nothing has changed.'}
    return this.write(site, setting, values)
  }

  private write({snapshot}: Site, {source, change}: Setting, values: number[]): Outcome {
    const {name, bytes: before} = source
    const [file, after] = [realPath(source.file), source.with(change(values))]
    if (!isWithin(realPath(snapshot.src), file))
      throw new Fault(`${name} lies outside the mod's sources, so it is not written.`)
    if (before?.equals(after)) return {writes: this.writes, text: 'Nothing has changed.'}
    // A file is replaced, which would get round its being read-only.
    if (before) accessSync(file, constants.W_OK)
    const folders: string[] = []
    for (let folder = path.dirname(file); !statOf(folder); folder = path.dirname(folder)) folders.push(folder)
    assertStill(file, name, before)
    writeAtomically(file, after)
    this.steps.push({file, name, before, after, folders})
    return {writes: ++this.writes, text: `Wrote ${name}.`}
  }

  private undo(): Outcome {
    const step = this.steps.at(-1)
    if (!step) throw new Fault('There is nothing to undo.')
    const {file, name, before, after, folders} = step
    assertStill(file, name, after)
    if (before) writeAtomically(file, before)
    else rmSync(file)
    this.steps.pop()
    try {
      for (const folder of folders) rmdirSync(folder)
    } catch {
      // The author has put something there since.
    }
    return {writes: ++this.writes, text: `Took back the last change of ${name}.`}
  }
}

const changedMeanwhile = (name: string): Fault =>
  new Fault(`${name} has changed on the disk meanwhile, so it is not written.`)

function assertStill(file: string, name: string, expected: Buffer | undefined): void {
  const bytes = bytesAt(file)
  if (bytes && expected ? !bytes.equals(expected) : bytes !== expected) throw changedMeanwhile(name)
}
