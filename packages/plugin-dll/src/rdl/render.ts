import {escapeXml, type Style} from './style.ts'
import type {RdlLine, RdlRoot} from './tree.ts'

export function toPlainText(root: RdlRoot): string {
  return root.children
    .map(({children}) => children.map((node) => (node.type === 'text' ? node.value : ' ')).join(''))
    .join('\n')
}

function styled(html: string, {bold, italic, underline, font, color}: Style): string {
  const tags = [bold && 'b', italic && 'i', underline && 'u'].filter(Boolean)
  const marked = tags.reduce<string>((inner, tag) => `<${tag}>${inner}</${tag}>`, html)
  const attributes = (font ? ` class="font-${font}"` : '') + (color ? ` style="color:${color}"` : '')
  return attributes ? `<span${attributes}>${marked}</span>` : marked
}

function lineHtml({align, children}: RdlLine): string {
  const runs = children.map((node) =>
    node.type === 'text'
      ? styled(escapeXml(node.value), node.style)
      : `<span style="margin-left:${node.pixels}px"></span>`,
  )
  return `<p${align === 'left' ? '' : ` style="text-align:${align}"`}>${runs.join('') || '<br>'}</p>`
}

export function toHtml(root: RdlRoot): string {
  return root.children.map(lineHtml).join('')
}

function runMarkdown(value: string, {bold, italic, underline, font, color}: Style): string {
  const [, before = '', words = '', after = ''] = /^(\s*)(.*?)(\s*)$/s.exec(value) ?? []
  const attributes = (color ? ` color="${color}"` : '') + (font ? ` face="${font}"` : '')
  const marks = [
    italic && ['*', '*'],
    bold && ['**', '**'],
    underline && ['<u>', '</u>'],
    attributes && [`<font${attributes}>`, '</font>'],
  ]
  const marked = marks.reduce(
    (inner, mark) => (mark && words ? mark.join(inner) : inner),
    words.replace(/[\\*_<`[]|^[#>-]/g, '\\$&'),
  )
  return before + marked + after
}

/** As a `!card` would say it, but for offsets. */
export function toMarkdown(root: RdlRoot): string {
  const lines = root.children.map(({align, children}) => {
    const text = children
      .map((node) => (node.type === 'text' ? runMarkdown(node.value, node.style) : ' '))
      .join('')
      .trim()
    return text && align !== 'left' ? `<${align}>${text}</${align}>` : text
  })
  return lines
    .join('\n')
    .trim()
    .replace(/\n{2,}/g, '\n\n')
    .replace(/(?<=.)\n(?=.)/g, '\\\n')
}
