import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const textIds = defineRule({
  id: 'text-ids',
  severity: 'error',
  fatal: true,
  summary: "Each text has a key and an id of its own, in a DLL that the game loads, and the mod's DLL keeps its slot.",
  effect: 'The game would show one text in the place of another.',
  examples: differingIn(
    inFile.texts,
    lines('dock: {id: 131100, name: Dock}', 'bar: {id: …, name: Bar}'),
    '131100',
    '131101',
  ),
})
