import type {Job} from '@modwright/core/internal'
import type {TextNode} from '@modwright/plugin-dll'
import {fromRdl} from '@modwright/plugin-dll/internal'
import {reportIn} from '../rules/rule.ts'
import {checkPercents, doubledPercent} from '../rules/texts/doubled-percent.ts'
import {reportMalformedRdl, malformedRdl} from '../rules/texts/malformed-rdl.ts'
import {rdlStyle} from '../rules/texts/rdl-style.ts'

/** A run of paragraphs, with text that XML takes as it is. */
const plainText = /(?:(?:<TEXT>[^<&\]\0-\x08\v\f\x0e-\x1f\ud800-\uffff]+<\/TEXT>|<PARA ?\/>)[ \t\r\n]*){1,200}/g
const soundMarkup = new Set<string>()

/** A tag that only changes the style, and is sound or not wherever it stands. */
const styleTag = /<(?:TRA|JUST) [^<>]*\/>/g

function noteAsSound(markup: string): true {
  if (soundMarkup.size > 10_000) soundMarkup.clear()
  soundMarkup.add(markup)
  return true
}

function isSound(markup: string): boolean {
  if (soundMarkup.has(markup)) return true
  const {problem, styleProblem} = fromRdl(markup)
  return !(problem ?? styleProblem) && noteAsSound(markup)
}

/** Thousands of cards have the same markup around their texts, and it is parsed once. */
function hasSoundMarkup(card: string): boolean {
  // In a comment or its like, what looks like a text is none.
  if (card.includes('<!') || card.lastIndexOf('<?') > 1) return false
  // This is the run that can do the most harm: inside another <TEXT> it loses what follows, and its own text too.
  const shortened = (markup: string): string => markup.replace(plainText, '<PARA/><TEXT>x</TEXT><PARA/>')
  const markup = shortened(card)
  if (soundMarkup.has(markup)) return true
  const unstyled = markup.replace(styleTag, (tag) => (isSound(`<RDL>${tag}</RDL>`) ? '<PARA/>' : tag))
  return isSound(shortened(unstyled)) && noteAsSound(markup)
}

/** Checks RDL that the author wrote. What a card compiles to is right by construction. */
export function inspectInfocard(text: TextNode, job: Job): void {
  const {problem, styleProblem} = !job.isPlain && hasSoundMarkup(text.value) ? {} : fromRdl(text.value)
  if (problem) reportMalformedRdl(text, problem, reportIn(malformedRdl, job))
  else if (styleProblem) reportIn(rdlStyle, job)(text, `In infocard ${text.key ?? text.id}, ${styleProblem.text}.`)
  checkPercents(text, reportIn(doubledPercent, job))
}
