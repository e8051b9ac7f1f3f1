import type {ThnValue} from '@modwright/plugin-thn'
import {entityKeys, eventKeys, isSwitchedOff, otherCameraKey} from '@modwright/plugin-thn/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

function checkKeys(table: ThnValue | undefined, type: string, here: 'entity' | 'event', report: FileReport): void {
  const known = (here === 'entity' ? entityKeys : eventKeys).get(type)
  const refuse = (node: ThnValue, owner: string, key: string, keys: Iterable<string>): void => {
    const meant = otherCameraKey(key, here)
    const group = [...(known ?? [])].find(([, inner]) => inner?.includes(meant ?? key))?.[0]
    const home = group && (meant ? `Here it is \`${meant}\`, in \`${group}\`.` : `It belongs in \`${group}\`.`)
    report(node, `${owner} has no key ${quote(key)}.`, {fix: home ?? didYouMean(key, keys)})
  }
  if (!known || table?.type !== 'table') return
  for (const child of table.children) {
    if (typeof child.key !== 'string') continue
    const inner = known.get(child.key)
    if (!inner && !known.has(child.key)) refuse(child, `This ${type}`, child.key, known.keys())
    if (!inner || child.type !== 'table') continue
    for (const property of child.children) {
      if (typeof property.key !== 'string') continue
      // The game ignores the case of a user property's name.
      const key = child.key === 'userprops' ? property.key.toLowerCase() : property.key
      if (!inner.includes(key)) refuse(property, `The \`${child.key}\` of this ${type}`, key, inner)
      else if (child.key === 'userprops' && 'value' in property && isSwitchedOff(key, String(property.value)))
        report(property, `${quote(property.key)} is on by being there, whatever its value.`, {
          effect: '',
          fix: 'Remove it.',
        })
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
    for (const {node, type = ''} of entities) checkKeys(node, type, 'entity', report)
    for (const {properties, type = ''} of events) checkKeys(properties, type, 'event', report)
  },
})
