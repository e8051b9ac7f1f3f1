import {field, items} from '@modwright/plugin-thn/internal'
import {nearest, quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const globals = {duration: 'number', entities: 'table', events: 'table'} as const

export const sceneStructure = defineRule({
  id: 'scene-structure',
  severity: 'error',
  summary:
    'A scene sets `duration`, `entities` and `events`. Each entity has a name and a type, and each event a time, a type and targets.',
  effect: 'The game cannot play the scene.',
  examples: differingIn(inFile.scene, lines('…: 20', 'entities:', '  eye: {type: CAMERA}'), 'durration', 'duration'),
  scene({root, entities, events}, report) {
    for (const [name, type] of Object.entries(globals)) {
      const value = field(root, name)
      const misspelt = value
        ? undefined
        : root.children.find(({key}) => key !== name && nearest(String(key), [name]).length > 0)
      if (value && value.type !== type) report(value, `\`${name}\` must be a ${type === 'table' ? 'list' : type}.`)
      else if (!value && misspelt)
        report(misspelt, `The scene has no \`${name}\`.`, {fix: `Did you mean it by ${quote(String(misspelt.key))}?`})
      else if (!value && name !== 'events') report({}, `The scene has no \`${name}\`.`, {length: 0})
    }
    for (const {node, name} of entities) {
      if (!name || !field(node, 'type')) report(node, `This entity has no \`${name ? 'type' : 'entity_name'}\`.`)
    }
    for (const {node, time, typeNode, targets} of events) {
      if (time?.type !== 'number' || !typeNode || (targets.length === 0 && items(node)[2]?.type !== 'table'))
        report(node, 'An event is a time, a type, a list of targets, and then its properties.')
    }
  },
})
