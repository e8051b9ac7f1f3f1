import type {Job} from '@modwright/core/internal'
import type {TextNode} from '@modwright/plugin-dll'
import {flagFor} from '../rule.ts'
import {barePercent, checkPercents} from '../rules/texts/bare-percent.ts'
import {checkRdl, malformedRdl} from '../rules/texts/malformed-rdl.ts'

/** Checks RDL that the author wrote. What a card compiles to is right by construction. */
export function inspectInfocard(text: TextNode, job: Job): void {
  checkRdl(text, flagFor(malformedRdl, job))
  checkPercents(text, flagFor(barePercent, job))
}
