import {differingIn} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const longLine = defineRule({
  id: 'long-line',
  severity: 'error',
  summary:
    'A file that the game reads and that has to stay text has no entry of more than 1,023 bytes. Any other file with one is written as BINI.',
  effect: 'The game cuts the line there.',
  examples: differingIn(
    'src/EXE/freelancer.ini',
    '[Server]\ndescription = …',
    'one, two, three, '.repeat(61),
    'one, two, three',
  ),
})
