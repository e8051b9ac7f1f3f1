import {escapeXml, type Alignment, type Style} from './style.ts'
import type {RdlRoot} from './tree.ts'

const attributes = ['bold', 'italic', 'underline', 'font', 'color'] as const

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
      if (changed.length > 0)
        rdl += `<TRA ${changed.map((name) => `${name}="${node.style[name] ?? 'default'}"`).join(' ')}/>`
      style = node.style
      rdl += `<TEXT>${escapeXml(node.value).replaceAll('%', '%%')}</TEXT>`
    }
    rdl += '<PARA/>'
  }
  return `${rdl}<POP/></RDL>`
}
