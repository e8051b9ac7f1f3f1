import type {Job} from '@modwright/core/internal'
import type {TextNode} from '@modwright/plugin-dll'
import {fromRdl} from '@modwright/plugin-dll/internal'
import {reportIn} from '../rules/rule.ts'
import {checkPercents, doubledPercent} from '../rules/texts/doubled-percent.ts'
import {reportMalformedRdl, malformedRdl} from '../rules/texts/malformed-rdl.ts'
import {rdlStyle} from '../rules/texts/rdl-style.ts'

/** Text that XML takes as it is. */
const plainText = /<TEXT>[^<&\]\0-\x08\v\f\x0e-\x1f\ud800-\uffff]+<\/TEXT>/g
const soundMarkup = new Set<string>()

/** Thousands of cards have the same markup around their texts, and it is parsed once. */
function hasSoundMarkup(card: string): boolean {
  // In a comment or its like, what looks like a text is none.
  if (card.includes('<!') || card.lastIndexOf('<?') > 1) return false
  const markup = card.replace(plainText, '<TEXT>x</TEXT>')
  if (soundMarkup.has(markup)) return true
  const {problem, styleProblem} = fromRdl(markup)
  if (problem ?? styleProblem) return false
  if (soundMarkup.size > 10_000) soundMarkup.clear()
  soundMarkup.add(markup)
  return true
}

/** Checks RDL that the author wrote. What a card compiles to is right by construction. */
export function inspectInfocard(text: TextNode, job: Job): void {
  const {problem, styleProblem} = !job.isPlain && hasSoundMarkup(text.value) ? {} : fromRdl(text.value)
  if (problem) reportMalformedRdl(text, problem, reportIn(malformedRdl, job))
  else if (styleProblem) reportIn(rdlStyle, job)(text, `In infocard ${text.key ?? text.id}, ${styleProblem.text}.`)
  checkPercents(text, reportIn(doubledPercent, job))
}
