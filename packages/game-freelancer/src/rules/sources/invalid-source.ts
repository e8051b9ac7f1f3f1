import {differingIn} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const invalidSource = defineRule({
  id: 'invalid-source',
  severity: 'error',
  fatal: true,
  summary: 'A YAML source, a table or a card has the shape that its kind of file needs.',
  effect: 'It is not clear what the file is meant to say.',
  examples: differingIn('src/DATA/notes.ini.yaml', '- Notes:\n…text: hello', '  ', '    '),
})
