import type {TextNode} from '@modwright/plugin-dll'
import {defineRule, type Flag} from '../../rule.ts'
import {differingIn, inFile} from '../example-files.ts'

export const barePercent = defineRule({
  id: 'bare-percent',
  severity: 'note',
  summary: 'In RDL a per cent sign is written `%%`.',
  effect: 'The game may take it for the start of a placeholder.',
  examples: differingIn(inFile.texts, 'sale: !rdl <RDL><PUSH/><TEXT>20… off</TEXT><PARA/><POP/></RDL>', '%', '%%'),
})

export function checkPercents(text: TextNode, flag: Flag): void {
  if (!/%(?![A-Za-z!]\d)/.test(text.value.replaceAll('%%', ''))) return
  flag(text, `Infocard ${text.key ?? text.id} has a lone %.`, {fix: 'Write %%.'})
}
