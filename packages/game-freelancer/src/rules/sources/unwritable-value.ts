import {differingIn} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const unwritableValue = defineRule({
  id: 'unwritable-value',
  severity: 'error',
  fatal: true,
  summary:
    "A value holds only what its file can: in INI no comma, `;` or line break, and only characters of the game's code page.",
  effect: 'The game would read something other than what was written.',
  examples: differingIn('src/DATA/notes.ini.yaml', '- Notes:\n    pos: …', '1, 2, 3', '[1, 2, 3]'),
})
