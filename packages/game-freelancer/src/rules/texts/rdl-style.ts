import {differingIn, inFile} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const rdlStyle = defineRule({
  id: 'rdl-style',
  severity: 'warning',
  summary:
    'The attributes in RDL are ones that the game reads: fonts count from 1, and a colour is a name or has six digits. The game swaps the two digits of each byte of such a colour; a `!card` allows for that.',
  effect: 'The text shows in another style.',
  examples: differingIn(
    inFile.texts,
    'alarm: !rdl <RDL><PUSH/><TRA color="…"/><TEXT>Run</TEXT><PARA/><POP/></RDL>',
    '#F00',
    '#FF0000',
  ),
})
