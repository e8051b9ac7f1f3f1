import {constantNames} from '@modwright/plugin-thn/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** The game sets these from the base's own keys before it plays a room's scenes. */
const setByTheGame = /^(terrain|ship)_/

export const sceneConstant = defineRule({
  id: 'scene-constant',
  severity: 'error',
  summary: 'A bare word in a scene is one of the constants of the engine, in its own letter case.',
  effect: 'Lua reads it as nil.',
  examples: differingIn(inFile.scene, scene(['hero: {type: MARKER, flags: …}']), 'HIDEN', 'HIDDEN'),
  scene({tape}, report) {
    for (const row of tape.otherNames) {
      const [name, key] = [tape.name(row) as string, tape.keyOf(row)]
      if (setByTheGame.test(name)) continue
      report(tape.at(row), `The engine has no constant ${quote(name)}.`, {
        severity: tape.isItem(row) || key === 'type' || key === 'flags' ? 'error' : 'warning',
        fix: didYouMean(name, constantNames) ?? 'If it is a text, put it between quotes.',
      })
    }
  },
})
