import type {TextNode} from '@modwright/plugin-dll'
import {differingIn, inFile} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const doubledPercent = defineRule({
  id: 'doubled-percent',
  formerId: 'bare-percent',
  severity: 'note',
  summary: 'In an infocard a per cent sign is one `%`, as in all the cards of the game.',
  effect: 'Players see both.',
  examples: differingIn(inFile.texts, 'sale: !rdl <RDL><PUSH/><TEXT>20… off</TEXT><PARA/><POP/></RDL>', '%%', '%'),
})

export function checkPercents(text: TextNode, report: FileReport): void {
  if (text.value.includes('%%')) report(text, `Infocard ${text.key ?? text.id} has %%.`, {fix: 'Write one %.'})
}
