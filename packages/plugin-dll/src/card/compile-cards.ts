import {
  decodeFile,
  Evaluator,
  hasErrors,
  locator,
  remember,
  report,
  type Place,
  type Scope,
  type Vars,
} from '@modwright/source/internal'
import {unified, type Pluggable} from 'unified'
import {VFile} from 'vfile'
import type {TextNode} from '../tree.ts'
import {remarkRdl} from './remark-rdl.ts'

/** Opens the card file that is named at a place, and reports by itself if it cannot. */
export type OpenCard = (path: string, place: Place) => VFile | undefined

export function isCardPath(value: string): boolean {
  return /^[^\n]+\.md$/i.test(value)
}

/** Turns each `card` into an `infocard`. Faults of a card that is written in place are reported on `file`. */
export async function compileCards(
  texts: TextNode[],
  file: VFile,
  open: OpenCard,
  pluginsFor: (card: VFile | undefined, place: Place) => Pluggable = () => ({plugins: []}),
  namesFor: (card: TextNode) => {scope?: Scope | undefined; vars: Vars | undefined} = () => ({vars: file.data.vars}),
): Promise<void> {
  const cards = texts.filter(({type}) => type === 'card')
  if (cards.length === 0) return
  // Loaded late: most builds compile no card.
  const {default: remarkParse} = await import('remark-parse')
  const compile = async (source: VFile, markdown: string, plugins: Pluggable): Promise<string> => {
    const processor = unified().use([remarkParse, plugins, remarkRdl])
    return String(processor.stringify(await processor.run(processor.parse(markdown), source), source))
  }
  const compiled = new Map<VFile, {markdown: string; rdl: string}>()
  const evaluators = new Map<VFile, Evaluator>()
  for (const card of cards) {
    const {place = 0, value} = card
    const inPlace = !isCardPath(value)
    const source = inPlace ? new VFile({value, data: {onWording: file.data.onWording}}) : open(value, place)
    card.type = 'infocard'
    if (!source) {
      card.value = '<RDL/>'
      continue
    }
    const {text} = decodeFile(source)
    // The expressions of a card that is written in place have mostly been worked out with the rest of its file.
    const markdown =
      (inPlace && !card.isTemplate) || hasErrors(source)
        ? text
        : remember(evaluators, source, () => new Evaluator(source, namesFor(card).vars)).fillText(
            text,
            namesFor(card).scope,
            (at) => locator(text, source.data.sourceIndex)(at),
          )
    const known = compiled.get(source)
    card.value =
      known && (known.markdown === markdown || hasErrors(source))
        ? known.rdl
        : await compile(source, markdown, pluginsFor(inPlace ? undefined : source, place))
    compiled.set(source, {markdown, rdl: card.value})
    Object.defineProperty(card, 'markdown', {value: markdown, configurable: true})
    if (!inPlace || !hasErrors(source)) continue
    for (const {reason, note} of source.messages) report(file, {rule: 'invalid-source', place, text: reason, fix: note})
  }
}
