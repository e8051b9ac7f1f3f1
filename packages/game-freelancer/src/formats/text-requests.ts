import type {Job} from '@modwright/core/internal'
import type {TextRequest} from '@modwright/freelancer-model/internal'
import type {TextNode} from '@modwright/plugin-dll'
import {compileCards, longestName, type Table} from '@modwright/plugin-dll/internal'
import type {Scope} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {inspectInfocard} from '../inspect/infocard.ts'

/** Compiles and checks the texts of one source, and gives them as facts. */
export async function requestsOf(texts: TextNode[], job: Job, scopes?: Map<TextNode, Scope>): Promise<TextRequest[]> {
  for (const text of texts) {
    const {type, value, place = 0} = text
    if (type === 'infocard') inspectInfocard(text, job)
    if (type === 'name' && value.length > longestName) {
      job.report({rule: 'unwritable-value', place, text: 'A name may have at most 65,535 characters.'})
    }
  }
  await compileCards(
    texts,
    (job.patch() ?? job.source() ?? job.files.find(Boolean)) as VFile,
    (path, place) => job.part(path, place),
    (card, place) => job.plugins.forCard(card, place),
    (card) => ({scope: scopes?.get(card), vars: job.varsAt(card.place ?? 0)}),
  )
  return asRequests(texts)
}

export function asRequests(texts: TextNode[]): TextRequest[] {
  return texts.map(({type, value, place = 0, key, id, framing, markdown}) => ({
    table: type as Table,
    value,
    place,
    key,
    id,
    framing,
    markdown,
  }))
}
