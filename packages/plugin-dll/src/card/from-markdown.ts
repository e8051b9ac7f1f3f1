import {placeAt, quote, report, type Place} from '@modwright/source/internal'
import type {Nodes, Root} from 'mdast'
import type {VFile} from 'vfile'
import {mostFonts, namedColors, readColor, type Alignment, type Style} from '../rdl/style.ts'
import type {RdlLine, RdlRoot} from '../rdl/tree.ts'

interface Look {
  style: Style
  align: Alignment
}

const tagStyles: Record<string, Style> = {b: {bold: true}, i: {italic: true}, u: {underline: true}}
const tagPattern = /^<(\/?)(b|i|u|br|font|left|center|right)(\s[^>]*?)?\/?>$/i
const notInXml = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|\p{Cs}/u

class CardBuilder {
  readonly lines: RdlLine[] = []
  private line: RdlLine | undefined
  private readonly open: {tag: string; place: Place; look: Look}[] = []

  constructor(private readonly file: VFile) {}

  add(node: Nodes, emphasis: Style): void {
    const addChildren = (more: Style = {}): void => {
      if ('children' in node) for (const child of node.children) this.add(child, {...emphasis, ...more})
    }
    if (node.type === 'root') {
      for (const block of node.children) {
        const before = this.lines.length
        this.add(block, emphasis)
        this.line = undefined
        if (before > 0 && this.lines.length > before)
          this.lines.splice(before, 0, {...(this.lines[before] as RdlLine), children: []})
      }
      for (const {tag, place} of this.open)
        this.complain(place, `This <${tag}> is never closed.`, `End it with </${tag}>.`)
    } else if (node.type === 'list') {
      for (const [index, item] of node.children.entries()) {
        this.line = undefined
        this.text(node.ordered ? `${(node.start ?? 1) + index}. ` : '- ', emphasis, node)
        for (const [at, block] of item.children.entries()) {
          if (at > 0) this.line = undefined
          this.add(block, emphasis)
        }
      }
    } else if (node.type === 'strong' || node.type === 'heading') addChildren({bold: true})
    else if (node.type === 'emphasis') addChildren({italic: true})
    else if (node.type === 'break') this.lineBreak()
    else if (node.type === 'html') this.tag(node.value, emphasis, node)
    else if ('value' in node) this.text(node.value, emphasis, node)
    else addChildren()
  }

  private get look(): Look {
    return this.open.at(-1)?.look ?? {style: {}, align: 'left'}
  }

  private placeOf(node: Nodes): Place {
    return placeAt(node.position?.start.line ?? 1, node.position?.start.column ?? 1, this.file.data.sourceIndex)
  }

  private complain(place: Place, text: string, fix?: string): void {
    report(this.file, {rule: 'invalid-source', place, text, fix})
  }

  private lineBreak(): void {
    if (!this.line) this.lines.push({type: 'line', align: this.look.align, children: []})
    this.line = undefined
  }

  private text(written: string, emphasis: Style, node: Nodes): void {
    const control = notInXml.exec(written)?.[0]
    if (control)
      this.complain(
        this.placeOf(node),
        `An infocard cannot hold the character ${JSON.stringify(control)}.`,
        'Delete it.',
      )
    const flat = written.replace(/\r\n?|\n/g, ' ')
    // The game aligns whole lines, so text with another alignment starts one.
    if (this.line?.align !== this.look.align) this.line = undefined
    const value = this.line ? flat : flat.trimStart()
    if (value === '') return
    if (!this.line) this.lines.push((this.line = {type: 'line', align: this.look.align, children: []}))
    const style = {...this.look.style, ...emphasis}
    const last = this.line.children.at(-1)
    if (last?.type === 'text' && JSON.stringify(last.style) === JSON.stringify(style)) last.value += value
    else this.line.children.push({type: 'text', value, style})
  }

  /** Whatever is not one of our tags is text, so that `<` shows as it was typed. */
  private tag(written: string, emphasis: Style, node: Nodes): void {
    const [, closing, name, attributes = ''] = tagPattern.exec(written) ?? []
    const tag = name?.toLowerCase()
    const place = this.placeOf(node)
    if (tag === undefined) this.text(written, emphasis, node)
    else if (tag === 'br') this.lineBreak()
    else if (!closing) {
      const style = {...this.look.style, ...(tag === 'font' ? this.font(attributes, place) : tagStyles[tag])}
      const align = tag === 'font' || tag in tagStyles ? this.look.align : (tag as Alignment)
      this.open.push({tag, place, look: {style, align}})
    } else if (this.open.at(-1)?.tag === tag) this.open.pop()
    else {
      const meant = this.open.pop()?.tag
      this.complain(place, `This ${written} closes nothing.`, meant && `The open tag is <${meant}>.`)
    }
  }

  private font(attributes: string, place: Place): Style {
    const style: Style = {}
    for (const [whole, name, value = ''] of attributes.matchAll(/([^\s=]+)(?:\s*=\s*["']?([^\s"']*)["']?)?/g)) {
      if (name === 'color' && readColor(value)) style.color = readColor(value)
      else if (name === 'face' && /^0*[1-9]\d*$/.test(value) && Number(value) <= mostFonts) style.font = Number(value)
      else {
        const fix = `It takes face="1" to "${mostFonts}", and color="#RRGGBB" or one of ${Object.keys(namedColors).join(', ')}.`
        this.complain(place, `<font> cannot have ${quote(whole)}.`, fix)
      }
    }
    return style
  }
}

export function fromMarkdown(tree: Root, file: VFile): RdlRoot {
  const builder = new CardBuilder(file)
  builder.add(tree, {})
  return {type: 'root', children: builder.lines}
}
