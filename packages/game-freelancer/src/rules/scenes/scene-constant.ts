import type {ThnValue} from '@modwright/plugin-thn'
import {constantNames} from '@modwright/plugin-thn/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** The game sets these from the base's own keys before it plays a room's scenes. */
const setByTheGame = /^(terrain|ship)_/

const isKnown = (name: string): boolean => constantNames.has(name) || setByTheGame.test(name)

export const sceneConstant = defineRule({
  id: 'scene-constant',
  severity: 'error',
  summary: 'A bare word in a scene is one of the constants of the engine, in its own letter case.',
  effect: 'Lua reads it as nil.',
  examples: differingIn(inFile.scene, scene(['hero: {type: MARKER, flags: …}']), 'HIDEN', 'HIDDEN'),
  scene({root}, report) {
    if (root.names?.every(isKnown)) return
    const visit = (node: ThnValue): void => {
      if (node.type === 'table' || node.type === 'sum')
        for (const child of node.children) if (child.type !== 'number' && child.type !== 'string') visit(child)
      if (node.type !== 'name' || isKnown(node.value)) return
      report(node, `The engine has no constant ${quote(node.value)}.`, {
        severity: node.key === undefined || node.key === 'type' || node.key === 'flags' ? 'error' : 'warning',
        fix: didYouMean(node.value, constantNames) ?? 'If it is a text, put it between quotes.',
      })
    }
    root.children.forEach(visit)
  },
})
