import type {Job} from '@modwright/core/internal'
import type {TextNode} from '@modwright/plugin-dll'
import {fromRdl} from '@modwright/plugin-dll/internal'
import {reportIn} from '../rules/rule.ts'
import {checkPercents, doubledPercent} from '../rules/texts/doubled-percent.ts'
import {reportMalformedRdl, malformedRdl} from '../rules/texts/malformed-rdl.ts'
import {rdlStyle} from '../rules/texts/rdl-style.ts'

/** Checks RDL that the author wrote. What a card compiles to is right by construction. */
export function inspectInfocard(text: TextNode, job: Job): void {
  const {problem, styleProblem} = fromRdl(text.value)
  if (problem) reportMalformedRdl(text, problem, reportIn(malformedRdl, job))
  else if (styleProblem) reportIn(rdlStyle, job)(text, `In infocard ${text.key ?? text.id}, ${styleProblem.text}.`)
  checkPercents(text, reportIn(doubledPercent, job))
}
