import {SaxesParser} from 'saxes'
import {readColor, type Alignment, type Style} from './style.ts'
import type {RdlLine, RdlRoot} from './tree.ts'

type Attributes = Record<string, string | undefined>

export interface RdlProblem {
  text: string
  /** In the RDL, from 0. */
  offset: number
}

const elements = new Set(['RDL', 'TEXT', 'PARA', 'JUST', 'TRA', 'POS', 'PUSH', 'POP'])
const bits = {bold: 1, italic: 2, underline: 4, font: 0xf8, color: ~0xff} as const

function readBits(written: string | undefined): number {
  return written?.startsWith('-') ? -Number(written.slice(1)) | 0 : Number(written ?? 0) | 0
}

/** The bit-field form. `mask` picks the bits to set from `data`; `def` picks those to reset. */
function applyBits(style: Style, attributes: Attributes): Style {
  const [data, mask, reset] = [attributes.data, attributes.mask, attributes.def].map(readBits) as [
    number,
    number,
    number,
  ]
  const oldColor = Buffer.from(`00${style.color?.slice(1) ?? '000000'}`, 'hex').readInt32LE()
  const merged = ((((style.font ?? 0) << 3) | oldColor) & ~mask) | (data & mask)
  const color = Buffer.from([merged >> 8, merged >> 16, merged >> 24])
    .toString('hex')
    .toUpperCase()
  const pick = <Value>(field: number, set: Value, old: Value | undefined): Value | undefined =>
    reset & field ? undefined : mask & field ? set : old
  return {
    bold: pick(bits.bold, (data & bits.bold) !== 0, style.bold),
    italic: pick(bits.italic, (data & bits.italic) !== 0, style.italic),
    underline: pick(bits.underline, (data & bits.underline) !== 0, style.underline),
    font: pick(bits.font, (merged & bits.font) >> 3, style.font),
    color: pick(bits.color, `#${color}`, style.color),
  }
}

function applyAttributes(old: Style, attributes: Attributes): Style {
  const style = attributes.mask === undefined && attributes.def === undefined ? {...old} : applyBits(old, attributes)
  for (const name of ['bold', 'italic', 'underline'] as const) {
    const value = attributes[name]?.toLowerCase()
    if (value !== undefined) style[name] = value === 'default' ? undefined : value === 'true'
  }
  if (attributes.font !== undefined) style.font = /^\d+$/.test(attributes.font) ? Number(attributes.font) : undefined
  if (attributes.color !== undefined) style.color = readColor(attributes.color)
  return style
}

function alignmentOf(written = ''): Alignment {
  return /^c/i.test(written) ? 'center' : /^r/i.test(written) ? 'right' : 'left'
}

/** Runs RDL's state changes. It reads on past a fault, and gives the first one beside what it could make out. */
export function fromRdl(rdl: string): {root: RdlRoot; problem?: RdlProblem} {
  const parser = new SaxesParser()
  const lines: RdlLine[] = []
  const saved: (typeof state)[] = []
  let state: {style: Style; align: Alignment} = {style: {}, align: 'left'}
  let children: RdlLine['children'] = []
  let lineAlign: Alignment | undefined
  let depth = 0
  let inText = false
  let problem: RdlProblem | undefined
  const complain = (text: string): void => {
    problem ??= {text, offset: Math.max(0, Math.min(parser.position, rdl.length) - 1)}
  }
  const endLine = (): void => {
    lines.push({type: 'line', align: lineAlign ?? state.align, children})
    children = []
    lineAlign = undefined
  }
  const addText = (text: string): void => {
    if (!inText || text === '') return
    lineAlign ??= state.align
    children.push({type: 'text', value: text.replaceAll('%%', '%'), style: state.style})
  }

  parser.on('error', (error) => complain(error.message.replace(/^\d+:\d+: |\.$/g, '')))
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('opentag', (tag) => {
    const name = tag.name.toUpperCase()
    const attributes = tag.attributes as Attributes
    if (depth++ === 0 && name !== 'RDL') complain('it does not start with <RDL>')
    if (!elements.has(name)) complain(`RDL has no element <${tag.name}>`)
    if (name === 'TEXT') inText = true
    else if (name === 'PARA') endLine()
    else if (name === 'JUST') state = {...state, align: alignmentOf(attributes.loc)}
    else if (name === 'TRA') state = {...state, style: applyAttributes(state.style, attributes)}
    else if (name === 'POS')
      children.push({type: 'offset', pixels: parseInt(attributes.h ?? '') || 0, relative: attributes.relH === 'true'})
    else if (name === 'PUSH') saved.push(state)
    else if (name === 'POP') state = saved.pop() ?? state
  })
  parser.on('closetag', (tag) => {
    depth--
    if (tag.name.toUpperCase() === 'TEXT') inText = false
  })
  parser.write(rdl).close()
  if (children.length > 0) endLine()
  return {root: {type: 'root', children: lines}, problem}
}
