import {pushTo, yamlScalar} from '@modwright/core/internal'
import {isText, type TextNode, type TextRoot} from '../tree.ts'

const tags = {name: 'name', infocard: 'rdl', card: 'card'}

/** Infocards stay RDL: Markdown could not say all that theirs does. */
export function toYaml(root: TextRoot): string {
  const byLabel = new Map<string, TextNode[]>()
  for (const text of root.children.filter(isText).sort((left, right) => (left.id ?? 0) - (right.id ?? 0))) {
    pushTo(byLabel, text.key ?? String(text.id), text)
  }
  const lines = [...byLabel].map(([label, texts]) => {
    const [{type, value, key, id}] = texts as [TextNode]
    const pin = key !== undefined && id !== undefined ? [`  id: ${id}\n`] : []
    if (texts.length === 1 && pin.length === 0)
      return `${yamlScalar(label)}: ${type === 'name' ? '' : `!${tags[type]} `}${yamlScalar(value)}\n`
    return [
      `${yamlScalar(label)}:\n`,
      ...pin,
      ...texts.map((text) => `  ${tags[text.type]}: ${yamlScalar(text.value)}\n`),
    ].join('')
  })
  return lines.join('')
}
