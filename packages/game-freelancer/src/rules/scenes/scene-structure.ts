import type {Row, ThnTape} from '@modwright/plugin-thn/internal'
import {nearest, quote} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

function checkGlobal(tape: ThnTape, name: string, type: 'number' | 'list', report: FileReport): void {
  const value = tape.field(tape.root, name)
  if (value !== 0) {
    if (!(type === 'list' ? tape.isTable(value) : tape.isNumber(value)))
      report(tape.at(value), `\`${name}\` must be a ${type}.`)
    return
  }
  for (let row = tape.first(tape.root); row !== 0; row = tape.nexts[row] as Row) {
    const key = tape.keyOf(row) ?? ''
    if (nearest(key, [name]).length > 0)
      return report(tape.at(row), `The scene has no \`${name}\`.`, {fix: `Did you mean it by ${quote(key)}?`})
  }
  if (name !== 'events') report({}, `The scene has no \`${name}\`.`, {length: 0})
}

export const sceneStructure = defineRule({
  id: 'scene-structure',
  severity: 'error',
  summary:
    'A scene sets `duration`, `entities` and `events`. Each entity has a name and a type, and each event a time, a type and targets.',
  effect: 'The game cannot play the scene.',
  examples: differingIn(inFile.scene, lines('…: 20', 'entities:', '  eye: {type: CAMERA}'), 'durration', 'duration'),
  scene({tape, entities, events}, report) {
    checkGlobal(tape, 'duration', 'number', report)
    checkGlobal(tape, 'entities', 'list', report)
    checkGlobal(tape, 'events', 'list', report)
    entities.forEach(({row, name, type}) => {
      if (name === undefined) report(tape.at(row), 'This entity has no `entity_name`.')
      else if (!type && tape.field(row, 'type') === 0) report(tape.at(row), 'This entity has no `type`.')
    })
    events.forEach(({row, time, typeRow, targetList}) => {
      if (!tape.isNumber(time) || typeRow === 0 || !tape.isTable(targetList))
        report(tape.at(row), 'An event is a time, a type, a list of targets, and then its properties.')
    })
  },
})
