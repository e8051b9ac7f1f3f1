import type {Place} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const sceneNotChecked = defineRule({
  id: 'scene-not-checked',
  severity: 'note',
  summary: 'A scene is plain data. One that is a program is never run here.',
  effect: 'It is passed on unchanged, and was not checked.',
  examples: differingIn(
    inFile.luaScene,
    lines('duration = …', 'entities = {{entity_name = "scene", type = SCENE}}', 'events = {}'),
    'random(20)',
    '20',
  ),
})

export function reportProgram(start: {place: Place}, report: FileReport): void {
  report(start, 'This scene is a program, not plain data.')
}
