import type {TextNode} from '@modwright/plugin-dll'
import type {RdlProblem} from '@modwright/plugin-dll/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const malformedRdl = defineRule({
  id: 'malformed-rdl',
  severity: 'error',
  summary:
    "An infocard's RDL is well-formed XML, made of RDL's own elements in capitals. All its text is inside a `<TEXT>`, and each `<POP/>` follows a `<PUSH/>`. A card with no RDL in it is shown as plain text.",
  effect: 'The game shows no text, or only its start.',
  examples: differingIn(
    inFile.texts,
    'menu: !rdl <RDL><PUSH/><TEXT>Fish … chips</TEXT><PARA/><POP/></RDL>',
    '&',
    '&amp;',
  ),
})

export function reportMalformedRdl(text: TextNode, problem: RdlProblem, report: FileReport): void {
  const bare = /&(?!(?:\w+|#\d+|#x[\da-f]+);)/i.exec(text.value)
  const offset = bare?.index ?? problem.offset
  const excerpt = quote(text.value.slice(Math.max(0, offset - 30), offset + 15))
  report(
    text,
    `Infocard ${text.key ?? text.id} is faulty near ${excerpt}: ${bare ? 'an & stands alone' : problem.text}.`,
    {
      subject: String(text.key ?? text.id),
      effect: problem.text.includes('crash') || problem.text.endsWith('lost') ? '' : undefined,
      fix: `${bare ? 'Write & as &amp;.' : 'Correct the RDL.'} A \`!card\` needs no tags.`,
    },
  )
}
