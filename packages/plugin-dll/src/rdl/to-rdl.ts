import {type Alignment, escapeXml, type Style, styleTags} from './style.ts'
import type {RdlRoot} from './tree.ts'

/** What switches each attribute off, as the game's own infocards write it. */
const plain = {bold: 'false', italic: 'false', underline: 'false', font: 'default', color: 'default'}
const attributes = Object.keys(plain) as (keyof Style)[]

export function toRdl(root: RdlRoot): string {
  let rdl = '<RDL><PUSH/>'
  let style: Style = {}
  let align: Alignment = 'left'
  for (const line of root.children) {
    if (line.align !== align) rdl += `<JUST loc="${(align = line.align)}"/>`
    for (const node of line.children) {
      if (node.type === 'offset') {
        rdl += `<POS h="${node.pixels}" relH="${node.relative}"/>`
        continue
      }
      const changed = attributes.filter((name) => node.style[name] !== style[name])
      rdl += styleTags(changed.map((name) => [name, node.style[name] ?? plain[name]]))
      style = node.style
      rdl += `<TEXT>${escapeXml(node.value)}</TEXT>`
    }
    rdl += '<PARA/>'
  }
  return `${rdl}<POP/></RDL>`
}
