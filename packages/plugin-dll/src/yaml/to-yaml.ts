import {pushTo, report, withoutExpressions, yamlScalar} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {isText, type TextNode, type TextRoot} from '../tree.ts'

const tags = {name: 'name', infocard: 'rdl', card: 'card'}

function framingLines({framing: {bom, tail} = {}}: TextNode): string[] {
  return [...(bom === undefined ? [] : [`  bom: ${bom}\n`]), ...(tail ? [`  tail: '${tail}'\n`] : [])]
}

/** Infocards stay RDL: Markdown could not say all that theirs does. */
export function toYaml(root: TextRoot, file: VFile): string {
  const byLabel = new Map<string, TextNode[]>()
  for (const text of root.children.filter(isText).sort((left, right) => (left.id ?? 0) - (right.id ?? 0))) {
    const label = text.key ?? text.id?.toString()
    if (label !== undefined) pushTo(byLabel, label, text)
    else
      report(file, {rule: 'unwritable-value', place: text.place ?? 0, text: 'This text has neither a key nor an id.'})
  }
  const lines = [...byLabel].map(([label, texts]) => {
    const [{type, value, key, id}] = texts as [TextNode]
    const pin = key !== undefined && id !== undefined ? [`  id: ${id}\n`] : []
    const framing = texts.flatMap(framingLines)
    if (texts.length === 1 && pin.length + framing.length === 0)
      return `${yamlScalar(label)}: ${type === 'name' ? '' : `!${tags[type]} `}${yamlScalar(withoutExpressions(value))}\n`
    return [
      `${yamlScalar(label)}:\n`,
      ...pin,
      ...texts.map((text) => `  ${tags[text.type]}: ${yamlScalar(withoutExpressions(text.value))}\n`),
      ...framing,
    ].join('')
  })
  return lines.join('')
}
