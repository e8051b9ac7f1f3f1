import type {ThnValue} from '@modwright/plugin-thn'
import {entityKeys, eventKeys, isSwitchedOff, otherCameraKey, type KnownKeys} from '@modwright/plugin-thn/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

type Here = 'entity' | 'event'

function hintFor(key: string, keys: Iterable<string>, known: KnownKeys, here: Here): string | undefined {
  const meant = otherCameraKey(key, here)
  const group = [...known].find(([, inner]) => inner?.includes(meant ?? key))?.[0]
  const home = group && (meant ? `Here it is \`${meant}\`, in \`${group}\`.` : `It belongs in \`${group}\`.`)
  return home ?? didYouMean(key, keys)
}

function checkKeys(table: ThnValue | undefined, type: string, here: Here, report: FileReport): void {
  const known = (here === 'entity' ? entityKeys : eventKeys).get(type)
  if (!known || table?.type !== 'table') return
  for (let index = 0; index < table.children.length; index++) {
    const child = table.children[index] as ThnValue
    const {key: group} = child
    if (typeof group !== 'string') continue
    if (!known.has(group))
      report(child, `This ${type} has no key ${quote(group)}.`, {fix: hintFor(group, known.keys(), known, here)})
    const inner = child.type === 'table' ? known.get(group) : undefined
    for (let at = 0; inner && child.type === 'table' && at < child.children.length; at++) {
      const property = child.children[at] as ThnValue
      if (typeof property.key !== 'string') continue
      // The game ignores the case of a user property's name.
      const key = group === 'userprops' && !inner.includes(property.key) ? property.key.toLowerCase() : property.key
      if (!inner.includes(key))
        report(property, `The \`${group}\` of this ${type} has no key ${quote(key)}.`, {
          fix: hintFor(key, inner, known, here),
        })
      else if (group === 'userprops' && 'value' in property && isSwitchedOff(key, String(property.value)))
        report(property, `${quote(property.key)} is on by being there, whatever its value.`, {fix: 'Remove it.'})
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
  scene({entities, events}, report) {
    entities.forEach(({node, type = ''}) => checkKeys(node, type, 'entity', report))
    events.forEach(({properties, type = ''}) => checkKeys(properties, type, 'event', report))
  },
})
