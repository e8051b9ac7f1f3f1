import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const sceneSyntax = defineRule({
  id: 'scene-syntax',
  severity: 'error',
  summary: 'A scene in text is valid Lua 3.2.',
  effect: 'The game cannot load the scene.',
  examples: differingIn(
    inFile.luaScene,
    lines('duration = 20', 'entities = {{entity_name = "scene"… type = SCENE}}', 'events = {}'),
    '',
    ',',
  ),
})
