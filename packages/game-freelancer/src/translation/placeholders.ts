import {listed, parseTemplate, quote, type Slot} from '@modwright/source/internal'
/** What the game fills in, as `%s0`, `%F0v1` or `%d`. */
const ofTheGame = /%(?:[A-Za-z!]\d+(?:v\d+)?|[sd](?!\p{L}))/gu

function placeholdersIn(text: string): string[] {
  const parts = parseTemplate(text)
  const marks = parts.flatMap((part) =>
    typeof part === 'string' ? (part.match(ofTheGame) ?? []) : `$(${part.source.trim()})`,
  )
  // One with a number may come any number of times, and the others are filled in order.
  return [...new Set(marks.filter((mark) => mark.length > 2)), ...marks.filter((mark) => mark.length === 2)]
}

/** What is wrong with the placeholders of a translation, if anything. */
export function placeholderFault(text: string, translation: string): {text: string; fix: string} | undefined {
  const [wanted, given] = [placeholdersIn(text), placeholdersIn(translation)]
  const lost = wanted.find((mark) => !given.includes(mark))
  const invented = given.find((mark) => !wanted.includes(mark))
  const inOrder = (marks: string[]): string => marks.filter(({length}) => length === 2).join(', ')
  const fix =
    wanted.length > 0
      ? `Copy ${listed([...new Set(wanted)].map(quote))} as ${wanted.length > 1 ? 'they are' : 'it is'}. A word or a number goes there.`
      : 'Take it out.'
  if (lost !== undefined)
    return {
      text: `This translation lacks ${quote(lost)}${invented === undefined ? '' : `, and has ${quote(invented)}`}.`,
      fix,
    }
  if (invented !== undefined) return {text: `This translation has ${quote(invented)}, which the text does not.`, fix}
  return inOrder(wanted) === inOrder(given)
    ? undefined
    : {text: `This translation has ${inOrder(given)}, and the game fills in ${inOrder(wanted)}, in that order.`, fix}
}

/** Puts in what each expression has come to in the original. */
export function withValues(
  translation: string,
  values: Record<string, string>,
  change: (value: string) => string,
): string {
  const filled = ({source}: Slot): string =>
    Object.hasOwn(values, source.trim()) ? change(values[source.trim()] as string) : `$(${source})`
  return parseTemplate(translation)
    .map((part) => (typeof part === 'string' ? part : filled(part)))
    .join('')
}
