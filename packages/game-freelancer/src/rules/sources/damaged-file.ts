import {defineRule} from '../rule.ts'

export const damagedFile = defineRule({
  id: 'damaged-file',
  severity: 'error',
  summary: 'A BINI file, a compiled scene, a sound or a DLL is whole.',
  effect: 'The game crashes, or reads only a part of it.',
  examples: {file: 'src/DATA/notes.ini', wrong: 'BINI', right: '[Notes]'},
})
