import {compileExpression, type CompiledExpression} from './evaluate.ts'
import type {Scope} from './scope.ts'
import {noTerms} from './terms.ts'
import {BadExpression, written, type Value} from './value.ts'

/** One `$(…)` of a text. */
export interface Slot extends CompiledExpression {
  source: string
  /** Where its `$` stands in the text. */
  offset: number
}

export type Template = (string | Slot)[]

/** The index of the bracket that closes a `$(`. An apostrophe starts a quote only where no word has just ended. */
function endOfSlot(text: string, start: number): number {
  const token = /(?<![\p{L}\d])('[^']*'|"[^"]*")|[()]/gu
  token.lastIndex = start
  let depth = 0
  for (let found = token.exec(text); found; found = token.exec(text)) {
    depth += Number(found[0] === '(') - Number(found[0] === ')')
    if (depth === 0) return found.index
  }
  return -1
}

const unclosed: CompiledExpression = {
  evaluate() {
    throw new BadExpression(
      'This `$(` is never closed.',
      'Inside {…} or […], put a value that has a comma between quotes.',
    )
  },
  terms: () => noTerms,
}

export function parseTemplate(text: string): Template {
  const parts: Template = []
  let at = 0
  for (let offset = text.indexOf('$('); offset >= 0; offset = text.indexOf('$(', at)) {
    const end = endOfSlot(text, offset + 1)
    const source = text.slice(offset + 2, end < 0 ? undefined : end)
    if (offset > at) parts.push(text.slice(at, offset))
    parts.push({source, offset, ...(end < 0 ? unclosed : compileExpression(source))})
    at = end < 0 ? text.length : end + 1
  }
  return at < text.length ? [...parts, text.slice(at)] : parts
}

/** A template that is one expression gives its value, and any other a text. A fault is told with its offset, and counts as 0. */
export function fillTemplate(
  template: Template,
  scope: Scope,
  onFault: (fault: BadExpression, offset: number) => void,
  onFilled?: (pieces: string[]) => void,
): Value {
  const values = template.map((part) => {
    if (typeof part === 'string') return part
    try {
      return part.evaluate(scope)
    } catch (error) {
      if (!(error instanceof BadExpression)) throw error
      onFault(error, part.offset)
      return '0'
    }
  })
  onFilled?.(values.map(written))
  return values.length === 1 ? (values[0] as Value) : values.map(written).join('')
}

/** A text as a source must have it, so that none of it is taken for an expression. */
export const withoutExpressions = (text: string): string => text.replaceAll('$(', () => "$('$(')")

/** A template as it was typed. */
export const textOfTemplate = (template: Template): string =>
  template.map((part) => (typeof part === 'string' ? part : `$(${part.source})`)).join('')
