import {quote} from '../diagnostics/diagnostic.ts'
import type {YamlScalar} from '../yaml/tree.ts'
import {compileExpression} from './evaluate.ts'
import {parseTemplate, type Template} from './template.ts'
import {noTerms} from './terms.ts'
import {BadExpression, truthOf} from './value.ts'

function refused(text: string, fix: string): Template {
  const evaluate = (): never => {
    throw new BadExpression(text, fix)
  }
  return [{source: '', offset: 0, evaluate, terms: () => noTerms}]
}

/** A `when` is one expression, with or without `$(…)`. As a text, it would always be true. */
export function parseCondition({text, tag}: Pick<YamlScalar, 'text' | 'tag'>): Template {
  if (tag !== undefined)
    return refused('YAML takes a `!` at the start of a value for a tag.', 'Write the condition inside $(…).')
  const source = text.trim()
  if (source === '') return refused('This condition is empty.', "Write one, as in `difficulty == 'hard'`.")
  const parts = parseTemplate(source)
  if (parts.length > 1) {
    const whole = parts.map((part) => (typeof part === 'string' ? part : part.source)).join('')
    return refused(
      'A condition is one expression, and only a part of this is in `$(…)`.',
      `Write ${quote(`$(${whole})`)}.`,
    )
  }
  const isYesOrNo = /^(yes|no|on|off)$/i.test(source)
  if (typeof parts[0] !== 'string') return parts
  const expression = compileExpression(source)
  if (!isYesOrNo) return [{source, offset: 0, ...expression}]
  // A column may have such a name too.
  const evaluate: typeof expression.evaluate = (scope) => scope.get(source.toLowerCase())?.[0] ?? !!truthOf(source)
  return [{source, offset: 0, evaluate, terms: () => noTerms}]
}
