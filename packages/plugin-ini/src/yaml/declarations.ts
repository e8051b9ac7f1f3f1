import {namingRow} from '../table/row-places.ts'
import {
  andThen,
  CommaCell,
  quote,
  withoutExpressions,
  written,
  type MaybeAsync,
  type YamlNode,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {Calculator} from '../formula/calculator.ts'
import type {BoundScalar} from '../formula/formula.ts'
import {Expander} from '../table/expand-tables.ts'
import {Tables} from '../table/tables.ts'
import {itemsIn, withoutWhen} from './document.ts'

/**
 * Reads a list whose items are no sections, with its tables expanded and its expressions worked out. `waits` says, by the
 * keys that lead to a value, that its expressions are for the section that it ends up in.
 */
export function readItems(
  file: VFile,
  waits: (keys: string[]) => boolean,
  items = itemsIn(file),
): MaybeAsync<YamlNode[]> {
  const [tables, calculator] = [new Tables(file), new Calculator(file)]
  calculator.takesAllForTexts = true

  function filled(node: YamlNode, keys: string[]): YamlNode {
    if (node.kind === 'list') return {...node, items: node.items.map((item) => filled(item, keys))}
    if (node.kind === 'map')
      return {...node, pairs: node.pairs.map(({key, value}) => ({key, value: filled(value, [...keys, key.text])}))}
    const {formula} = node as BoundScalar
    if (!formula) return node
    // A card's path is needed at once.
    if (!formula.isCell && !/\.md$/i.test(node.text) && waits(keys)) {
      const parts = formula.template.map((part) =>
        typeof part === 'string' ? withoutExpressions(part) : `$(${part.source})`,
      )
      if (formula.wording) calculator.evaluator.noteWording(formula.wording, parts)
      return {...node, text: parts.join(''), isTemplate: true, cells: formula.cells?.()}
    }
    const key = keys.at(-1)?.toLowerCase() ?? ''
    const usesItself = formula.template.some((part) => typeof part !== 'string' && part.terms().names.includes(key))
    if (usesItself && !formula.row?.get(key) && !calculator.evaluator.vars.get(key)) {
      calculator.evaluator.fault(
        node.place,
        `The original's ${quote(key)} is not known here.`,
        `Only \`set\` sees it: write \`set: {${key}: ${node.text}}\`.`,
      )
      return node
    }
    const value = calculator.evaluate(formula)
    calculator.vet([formula])
    return value instanceof CommaCell
      ? {...node, text: value.text, asOne: value.asOne}
      : {...node, text: written(value)}
  }
  return andThen(tables.preload(items), () => {
    const expander = new Expander(file, calculator, tables, false)
    return items
      .flatMap((item) => expander.expand(item))
      .flatMap((made) => {
        const [item, when] = withoutWhen(made)
        return namingRow(file, made, () => (calculator.holds(when) ? filled(item, []) : []))
      })
  })
}
