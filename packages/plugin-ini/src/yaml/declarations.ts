import {andThen, CommaCell, written, type MaybeAsync, type YamlNode} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {Calculator} from '../formula/calculator.ts'
import type {BoundScalar} from '../formula/formula.ts'
import {Expander} from '../table/expand-tables.ts'
import {Tables} from '../table/tables.ts'
import {itemsIn, withoutWhen} from './document.ts'

/** Reads a list whose items are no sections, with its tables expanded and its expressions worked out. */
export function readItems(file: VFile): MaybeAsync<YamlNode[]> {
  const [items, tables, calculator] = [itemsIn(file), new Tables(file), new Calculator(file)]
  function filled(node: YamlNode): YamlNode {
    if (node.kind === 'list') return {...node, items: node.items.map(filled)}
    if (node.kind === 'map') return {...node, pairs: node.pairs.map(({key, value}) => ({key, value: filled(value)}))}
    const {formula} = node as BoundScalar
    if (!formula) return node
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
      .map(withoutWhen)
      .flatMap(([item, when]) => (calculator.holds(when) ? filled(item) : []))
  })
}
