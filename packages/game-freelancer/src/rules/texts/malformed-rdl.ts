import {quote} from '@modwright/core/internal'
import type {TextNode} from '@modwright/plugin-dll'
import {fromRdl} from '@modwright/plugin-dll/internal'
import {defineRule, type Flag} from '../../rule.ts'
import {differingIn, inFile} from '../example-files.ts'

export const malformedRdl = defineRule({
  id: 'malformed-rdl',
  severity: 'error',
  summary: "An infocard's RDL is well-formed XML, made of RDL's own elements.",
  effect: 'The game shows no text, or only its start.',
  examples: differingIn(
    inFile.texts,
    'menu: !rdl <RDL><PUSH/><TEXT>Fish … chips</TEXT><PARA/><POP/></RDL>',
    '&',
    '&amp;',
  ),
})

export function checkRdl(text: TextNode, flag: Flag): void {
  const problem = text.value.trim() === '' ? undefined : fromRdl(text.value).problem
  if (!problem) return
  const bare = /&(?!(?:\w+|#\d+|#x[\da-f]+);)/i.exec(text.value)
  const offset = bare?.index ?? problem.offset
  const excerpt = quote(text.value.slice(Math.max(0, offset - 30), offset + 15))
  flag(
    text,
    `Infocard ${text.key ?? text.id} is not well formed near ${excerpt}: ${bare ? 'an & stands alone' : problem.text}.`,
    {
      subject: String(text.key ?? text.id),
      fix: 'Close each tag, and write & as &amp; and < as &lt;. A `!card` needs none of this.',
    },
  )
}
