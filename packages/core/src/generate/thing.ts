import {pushTo, remember, type Place, type WrittenScalar} from '@modwright/source/internal'
import type {PluginPlace, PluginTagged, PluginThing} from '../game/generator.ts'
import type {Spot} from '../game/layer.ts'
import {spotIn, type Declaration} from './declarations.ts'
import type {Given} from './key-shapes.ts'

export class Tagged implements PluginTagged {
  readonly tag: string | undefined
  readonly text: string

  constructor(readonly written: WrittenScalar) {
    this.tag = written.tag
    this.text = written.text
  }

  with(values: Record<string, string | number>): Tagged {
    const cells = Object.entries(values).map(([name, value]) => [name.toLowerCase(), [String(value)]])
    return new Tagged({...this.written, cells: {...Object.fromEntries(cells), ...this.written.cells}})
  }

  toString(): string {
    return this.text
  }
}

export class DeclaredPlace implements PluginPlace {
  readonly place: Place

  constructor(readonly spot: Spot) {
    this.place = spot.place
  }
}

function valueOf(given: Given): unknown {
  if (Array.isArray(given)) return given.map(valueOf)
  if (typeof given !== 'object' || given === null) return given
  return 'pairs' in given
    ? Object.fromEntries(given.pairs.map(([key, value]) => [key, valueOf(value)]))
    : new Tagged(given)
}

/** A declaration as a generator gets it. Each gets its own, which it may change. */
export function thingOf(declaration: Declaration, kind: string): PluginThing {
  const {values, places} = declaration
  function at(...keys: (string | number)[]): PluginPlace {
    let [path, place] = ['', declaration.place]
    // A list of one need not be written as a list.
    for (const key of keys) {
      const inner = `${path}${String(key).toLowerCase()}/`
      if (Object.hasOwn(places, inner)) [path, place] = [inner, places[inner] as Place]
    }
    return new DeclaredPlace(spotIn(declaration, place))
  }
  return {kind, values: valueOf(values) as PluginThing['values'], at}
}

/** The lower-case words in a value, the keys of its amounts among them. */
function wordsIn(given: Given): string[] {
  if (typeof given === 'string') return [given.toLowerCase()]
  if (Array.isArray(given)) return given.flatMap(wordsIn)
  const pairs = typeof given === 'object' && given && 'pairs' in given ? given.pairs : []
  return pairs.flatMap(([key, value]) => [key.toLowerCase(), ...wordsIn(value)])
}

/** Finds declarations by the questions that generators ask: a kind, or a kind with a key and a word. */
export class DeclarationIndex {
  private readonly byKind = new Map<string, Declaration[]>()
  private readonly byWord = new Map<string, Map<string, Declaration[]>>()

  add(declaration: Declaration): void {
    pushTo(this.byKind, declaration.kind, declaration)
  }

  /** `question` is in lower case, with spaces between its parts. */
  find(question: string): Declaration[] {
    const [kind = '', key, ...word] = question.split(' ')
    const all = this.byKind.get(kind) ?? []
    if (key === undefined) return all
    const index = remember(this.byWord, `${kind} ${key}`, () => {
      const found = new Map<string, Declaration[]>()
      for (const each of all) {
        const value = (each.values as {pairs: [string, Given][]}).pairs.find(
          ([name]) => name.toLowerCase() === key,
        )?.[1]
        for (const text of new Set(wordsIn(value ?? null))) pushTo(found, text, each)
      }
      return found
    })
    return index.get(word.join(' ')) ?? []
  }
}
