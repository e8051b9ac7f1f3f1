import {
  entityKeys,
  eventKeys,
  isSwitchedOff,
  otherCameraKey,
  type KnownKeys,
  knownWords,
  type Row,
  type ThnTape,
} from '@modwright/plugin-thn/internal'
import {didYouMean, quote, remember} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

type Here = 'entity' | 'event'

function hintFor(key: string, keys: Iterable<string>, known: KnownKeys, here: Here): string | undefined {
  const meant = otherCameraKey(key, here)
  const group = [...known].find(([, inner]) => inner?.includes(meant ?? key))?.[0]
  const home = group && (meant ? `Here it is \`${meant}\`, in \`${group}\`.` : `It belongs in \`${group}\`.`)
  return home ?? didYouMean(key, keys)
}

/** By the id of each word: 1 if it is among the keys. */
function flagsOf(keys: string[]): Uint8Array {
  return Uint8Array.from(knownWords().list, (word) => Number(keys.includes(word)))
}

/** `KnownKeys` by the ids of words, as a large game has a million keys to look up. */
interface KeyFlags {
  outer: Uint8Array
  inner: (Uint8Array | undefined)[]
}

const allFlags = new Map<KnownKeys, KeyFlags>()

function keyFlagsOf(known: KnownKeys): KeyFlags {
  return remember(allFlags, known, () => ({
    outer: flagsOf([...known.keys()]),
    inner: knownWords().list.map((word) => known.get(word) && flagsOf(known.get(word) ?? [])),
  }))
}

function checkProperty(tape: ThnTape, row: Row, group: string, type: string, here: Here, report: FileReport): void {
  const known = (here === 'entity' ? entityKeys : eventKeys).get(type) as KnownKeys
  const [inner, written] = [known.get(group) ?? [], tape.keyOf(row) as string]
  // The game ignores the case of a user property's name.
  const key = group === 'userprops' ? written.toLowerCase() : written
  if (!inner.includes(key))
    report(tape.at(row), `The \`${group}\` of this ${type} has no key ${quote(key)}.`, {
      fix: hintFor(key, inner, known, here),
    })
  else if (isSwitchedOff(key, tape.string(row) ?? tape.name(row) ?? String(tape.number(row))))
    report(tape.at(row), `${quote(written)} is on by being there, whatever its value.`, {fix: 'Remove it.'})
}

function checkKeys(tape: ThnTape, table: Row, type: string, here: Here, report: FileReport): void {
  const known = (here === 'entity' ? entityKeys : eventKeys).get(type)
  if (!known) return
  const {outer, inner} = allFlags.get(known) ?? keyFlagsOf(known)
  const {keys, nexts} = tape
  for (let child = tape.first(table); child !== 0; child = nexts[child] as Row) {
    const id = keys[child] as number
    if (id <= 0) continue
    if (id >= outer.length || outer[id] === 0) {
      const key = tape.keyOf(child) as string
      report(tape.at(child), `This ${type} has no key ${quote(key)}.`, {fix: hintFor(key, known.keys(), known, here)})
      continue
    }
    const flags = inner[id]
    if (!flags) continue
    const group = tape.keyOf(child) as string
    for (let row = tape.first(child); row !== 0; row = nexts[row] as Row) {
      const key = keys[row] as number
      if (key > 0 && (key >= flags.length || flags[key] === 0 || group === 'userprops'))
        checkProperty(tape, row, group, type, here, report)
    }
  }
}

export const sceneKey = defineRule({
  id: 'scene-key',
  severity: 'warning',
  summary: 'An entity or an event has only the keys of its type, in their own letter case and group.',
  effect: 'The game ignores it.',
  examples: differingIn(
    inFile.luaScene,
    lines(
      'duration = 20',
      'entities = {',
      '  {entity_name = "scene", type = SCENE},',
      '  {entity_name = "eye", type = CAMERA, cameraprops = {… = 500}},',
      '}',
      'events = {}',
    ),
    'far',
    'farplane',
  ),
  scene({tape, entities, events}, report) {
    entities.forEach(({row, type = ''}) => checkKeys(tape, row, type, 'entity', report))
    events.forEach(({properties, type = ''}) => checkKeys(tape, properties, type, 'event', report))
  },
})
