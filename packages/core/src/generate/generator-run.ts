import {posix} from 'node:path'
import {
  didYouMean,
  encodeCodePage,
  fatality,
  lackingCharacter,
  quote,
  written,
  type Diagnostic,
  type Place,
  type Written,
} from '@modwright/source/internal'
import {unfitForWindows} from '../disk/paths.ts'
import type {Generation} from '../game/game.ts'
import type {PluginContext, PluginPlace, PluginTagged} from '../game/generator.ts'
import type {GeneratedChange, Spot, Stage} from '../game/layer.ts'
import type {Span} from '../game/scanned-file.ts'
import {spotIn, type Declaration} from './declarations.ts'
import {DeclaredPlace, Tagged} from './thing.ts'

export interface GeneratorReport extends Omit<Diagnostic, 'place'> {
  spot: Spot
  related?: {spot: Spot; text: string}[] | undefined
}

/** What one run of a generator gives, as plain data. */
export interface GeneratorOutput {
  /** With no change and no file, it only says that the file is needed. */
  changes: (Omit<GeneratedChange, 'run'> & {path: string})[]
  reports: GeneratorReport[]
}

export interface RunOptions {
  stage: Stage
  /** The plugin's name. */
  by: string
  generation: Generation
  world: unknown
  codePage: number
  /** What a line is blamed on if the generator does not say. */
  spot: Spot
  declaration?: Declaration | undefined
  things: PluginContext['things']
  remember: PluginContext['remember']
}

const isSpan = (value: unknown): value is Span & {text?: string} =>
  typeof value === 'object' && value !== null && 'file' in value && typeof value.file === 'object' && 'place' in value

function gamePathOf(given: unknown): string {
  const path = posix.normalize(String(given).replaceAll('\\', '/'))
  const why = /^(\.\.?(\/|$)|\/)|\/$/.test(path)
    ? "it must count from the game's folder, and stay in it"
    : unfitForWindows(path)
  if (why) throw `${quote(String(given))} is no path of a file of the game: ${why}`
  return path
}

/** Collects what a generator writes. Its methods are bound, so that a plugin can take them apart. */
export class GeneratorRun implements PluginContext {
  readonly output: GeneratorOutput = {changes: [], reports: []}
  readonly world: unknown
  readonly things: PluginContext['things']
  readonly remember: PluginContext['remember']

  private readonly places: Map<string, Place>

  constructor(private readonly options: RunOptions) {
    this.world = options.world
    this.things = options.things
    this.remember = options.remember
    this.places = new Map(options.declaration?.words.toReversed())
  }

  readonly patch: PluginContext['patch'] = (path, changes, at) => {
    const {by, generation} = this.options
    const file = gamePathOf(path)
    if (!generation.takes(file)) throw `${quote(file)} is no file that a patch can change`
    const all: unknown[] = [changes].flat()
    if (all.length === 0) this.output.changes.push({path: file, by, spots: [this.spotOf(at)]})
    for (const each of all) {
      const spots = [this.spotOf(at)]
      this.output.changes.push({path: file, by, change: this.writtenOf(each, spots), spots})
    }
  }

  readonly write = (path: string, content: string | Uint8Array, at?: PluginPlace): void => {
    const {by, stage, codePage} = this.options
    if (stage !== 'expand') throw 'only what expands may write a whole file'
    if (typeof content !== 'string' && !(content instanceof Uint8Array)) throw '`write` takes text or bytes'
    const lacking = typeof content === 'string' ? lackingCharacter(content, codePage) : undefined
    if (lacking !== undefined) throw `code page ${codePage} has no ${quote(lacking)}`
    const base64 = (typeof content === 'string' ? encodeCodePage(content, codePage) : Buffer.from(content)).toString(
      'base64',
    )
    this.output.changes.push({path: gamePathOf(path), by, base64, spots: [this.spotOf(at)]})
  }

  readonly tag = (tag: string, text: string): PluginTagged => new Tagged({tag: String(tag), text: String(text)})

  readonly formula = (text: string): PluginTagged => new Tagged({text: String(text), isFormula: true})

  readonly suggest: PluginContext['suggest'] = (word, among) => didYouMean(String(word), among)

  readonly report: PluginContext['report'] = (at, text, {fix, severity = 'error', related} = {}) => {
    if (!Object.hasOwn(fatality, severity)) throw 'a severity must be error, warning or note'
    this.output.reports.push({
      rule: 'cannot-derive',
      text: String(text),
      fix,
      severity,
      spot: this.spotOf(at),
      related: related?.map((each) => ({spot: this.spotOf(each.at), text: String(each.text)})),
    })
  }

  /** A line of the base is nothing that the author could change. */
  private spotOf(at: unknown, otherwise = this.options.spot): Spot {
    if (at instanceof DeclaredPlace) return at.spot
    if (!isSpan(at) || !at.file.owns(at.place)) return otherwise
    const {file, place, text} = at
    // A text of the mod stands for its key, which is not what is written there.
    const length = text !== undefined && this.options.generation.written(text) === undefined ? text.length : undefined
    return {
      source: file.sourceAt(place),
      place: file.originAt(place)?.place ?? place,
      at: {path: file.unit.path, place, length},
      thing: file.originAt(place)?.thing,
    }
  }

  private writtenOf(value: unknown, spots: Spot[]): Written {
    if (typeof value === 'number' && !Number.isFinite(value)) throw `a change has the number ${value} in it`
    // As an expression, a fraction is rounded where the game reads a whole number.
    if (typeof value === 'number')
      return Number.isInteger(value) ? written(value) : {text: String(value), isFormula: true}
    if (typeof value === 'boolean') return String(value)
    if (Array.isArray(value)) return value.map((item) => this.writtenOf(item, spots))
    if (typeof value !== 'string' && (typeof value !== 'object' || value === null))
      throw `a change has ${String(value)} for a value`
    const text = isSpan(value) && typeof value.text === 'string' ? value.text : undefined
    const known = value instanceof Tagged ? value.written : (this.options.generation.written(text ?? value) ?? text)
    if (known !== undefined || typeof value === 'string') return this.placed(known ?? (value as string), value, spots)
    const isGiven = (each: unknown): boolean =>
      each !== undefined && each !== null && !(Array.isArray(each) && each.length === 0)
    const pairs = Object.entries(value).filter(([, each]) => isGiven(each))
    return {pairs: pairs.map(([key, each]) => [key, this.writtenOf(each, spots)])}
  }

  /** A value that the author has typed is blamed where it stands. */
  private placed(scalar: Written, value: unknown, spots: Spot[]): Written {
    if (Array.isArray(scalar) || (typeof scalar === 'object' && 'pairs' in scalar)) return scalar
    const {declaration} = this.options
    const text = typeof scalar === 'string' ? scalar : scalar.text
    const place = this.places.get(text)
    const spot = declaration && place !== undefined ? spotIn(declaration, place) : this.spotOf(value, spots[0])
    if (spot === spots[0]) return scalar
    const index = spots.findIndex((each) => each.place === spot.place && each.source.name === spot.source.name)
    return {...(typeof scalar === 'string' ? {text} : scalar), spot: index < 0 ? spots.push(spot) - 1 : index}
  }
}
