import type {PluginLines, PluginValue} from '@modwright/core'
import type {Section, Value} from '@modwright/freelancer-model'
import {quote, sameWord} from '../context.ts'
import type {Draft} from './draft.ts'
import type {Common, Keys, Lines, Thing} from './thing.ts'

/** The parts of a thing that `set` can change. A key goes to one of the first rank that has it. */
export type Ranks = (Draft | undefined)[][]

/** What a thing's other parts and the rest of the mod go by. */
const ownKeys = /^(nickname|pos|base|dock_with|goto|equipment|hull|ship|projectile_archetype|system|file)$/i

export const isMap = (value: Lines[string]): value is Lines => Object.getPrototypeOf(value) === Object.prototype

function partFor(thing: Thing<unknown>, ranks: Draft[][], keys: Keys): Draft {
  const key = String(keys.at(-1))
  const isKnown = ({target, heading}: Draft): boolean =>
    thing.world.keysOf(target.kind, heading).includes(key.toLowerCase())
  const [part, ...rivals] =
    ranks.map((rank) => rank.filter((each) => each.has(key))).find(({length}) => length > 0) ??
    ranks.map((rank) => rank.filter(isKnown)).find(({length}) => length > 0) ??
    []
  if (!part) {
    const all = ranks
      .flat()
      .flatMap(({target, heading, lines}) => [
        ...lines.map(([each]) => each),
        ...thing.world.keysOf(target.kind, heading),
      ])
    const fix = thing.context.suggest(key, all) ?? 'If an engine plugin reads it, list it under `schema` in mod.yaml.'
    return thing.refuse([...keys, '!'], `No part of this ${thing.kind} has a key ${quote(key)}.`, fix)
  }
  if (rivals.length > 0) {
    const labels = [part, ...rivals].map(({label}) => label)
    thing.refuse(
      [...keys, '!'],
      `${labels.length} parts have ${quote(key)}: ${labels.join(', ')}.`,
      `Say which, as in \`set: {${part.label}: {${key}: …}}\`.`,
    )
  }
  if (ownKeys.test(key))
    thing.refuse(
      [...keys, '!'],
      `The parts of a ${thing.kind} are tied together by ${quote(key)}, so \`set\` cannot change it.`,
      'Use a key of the declaration itself, or a patch.',
    )
  return part
}

/** Works out where each key of a `set` goes, and gives the step that writes them. */
export function planSet(
  thing: Thing<unknown>,
  set: Lines | undefined,
  given: Ranks,
  within: Keys = ['set'],
): () => void {
  const ranks = given.map((rank) => rank.filter((each) => each !== undefined))
  const edits = new Map<Draft, PluginLines>()
  for (const [key, value] of Object.entries(set ?? {})) {
    const labels = ranks.flat().map(({label}) => label)
    const named = isMap(value)
      ? (ranks.flat().find(({label}) => sameWord(label, key)) ??
        thing.refuse(
          [...within, key, '!'],
          `This ${thing.kind} has no part ${quote(key)}.`,
          `It has ${labels.join(', ')}.`,
        ))
      : undefined
    for (const [inner, lines] of isMap(value) ? Object.entries(value) : [[key, value] as const]) {
      const keys = named ? [...within, key, inner] : [...within, key]
      if (isMap(lines)) thing.refuse(keys, `A value of ${quote(inner)} must be a word or a number.`)
      const part = partFor(thing, named ? [[named]] : ranks, keys)
      edits.set(part, {...edits.get(part), [inner]: lines as PluginLines[string]})
    }
  }
  return () =>
    edits.forEach((lines, {target, selector}) =>
      thing.context.patch(target.path, {edit: selector, set: lines}, thing.at(...within)),
    )
}

/** Adds a thing's sections, and then changes them by the `set` of each thing that it is like, and by its own. */
export function make<Values extends Partial<Common>>(
  thing: Thing<Values>,
  drafts: (Draft | undefined)[],
  ranks: Ranks,
): void {
  const steps = thing.lineage.map((each) => planSet(each, each.values.set, ranks))
  for (const draft of drafts) draft?.add(thing.context, thing.at())
  for (const step of steps) step()
}

/** What `set` leaves a key of a part with, if that is known before it is written. */
export function valueAfterSet<Values extends Partial<Common>>(
  thing: Thing<Values>,
  draft: Draft,
  key: string,
): PluginValue | undefined {
  const inSet = (set: Lines = {}): Lines[string][] =>
    Object.entries(set).flatMap(([name, value]) =>
      isMap(value) ? (sameWord(name, draft.label) ? inSet(value) : []) : sameWord(name, key) ? [value] : [],
    )
  const last = thing.lineage.flatMap(({values}) => inSet(values.set)).at(-1)
  return last === undefined ? draft.get(key) : typeof last === 'string' ? last : undefined
}

export function refuseTaken(thing: Thing<unknown>, namesake: Section | undefined): void {
  if (namesake)
    thing.refuse(
      ['nickname'],
      `${namesake.path} already has a [${namesake.heading}] named ${quote(namesake.get('nickname')?.text ?? '')}.`,
      'Choose another nickname. To change the one that is there, use a patch.',
    )
}

/** What is generated lies below the mod's patches, so it cannot edit a section that one of them adds. */
export const isFromPatch = (thing: Thing<unknown>, value: Value | undefined): boolean =>
  !!value && !thing.world.canChange(thing.at(), value)
