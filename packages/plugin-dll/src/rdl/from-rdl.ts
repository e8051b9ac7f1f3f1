import {splitLines} from '@modwright/source/internal'
import {SaxesParser} from 'saxes'
import type {Point, Position} from 'unist'
import {applyStyle} from './apply-style.ts'
import {attributeProblems} from './check-attributes.ts'
import type {Alignment, Style} from './style.ts'
import type {RdlLine, RdlRoot} from './tree.ts'

export interface RdlProblem {
  text: string
  /** In the RDL, from 0. */
  offset: number
}

export interface ReadRdl {
  root: RdlRoot
  /** The first thing that makes the game lose text, or crash. */
  problem?: RdlProblem | undefined
  /** The first thing that makes text look other than it was meant to. */
  styleProblem?: RdlProblem | undefined
}

const elements = ['RDL', 'TEXT', 'PARA', 'JUST', 'TRA', 'POS', 'PUSH', 'POP', 'STYLE']

/** A filler in the place of the BOM, a declaration, and the `<xml>` that FLMM's cards have. */
const prologue = /^(?:[^<]|<(?=<))?\s*(?:(?:<\?xml[^>]*>|<xml>)\s*)*/
const epilogue = /<\/xml>\s*$/

/** The game shows any other card as plain text. */
function isRdl(card: string): boolean {
  return /<\?xml|<\/?(RDL|TEXT|PARA)\b[^<>]*>/i.test(card)
}

function alignmentOf(written = ''): Alignment {
  return /^c/i.test(written) ? 'center' : /^r/i.test(written) ? 'right' : 'left'
}

type Locate = (start: number, end: number) => {position: Position} | undefined

function fromPlainText(card: string, locate: Locate): RdlRoot {
  let next = 0
  const lineOf = (value: string): RdlLine => {
    const where = locate(next, next + value.length)
    next += value.length + (card.startsWith('\r\n', next + value.length) ? 2 : 1)
    return {type: 'line', align: 'left', children: value ? [{type: 'text', value, style: {}, ...where}] : [], ...where}
  }
  return {type: 'root', children: card === '' ? [] : splitLines(card).map(lineOf), ...locate(0, card.length)}
}

/** Runs RDL's state changes. It reads on past a fault, and gives the first one beside what it could make out. With `pointAt`, nodes have positions. */
export function fromRdl(card: string, pointAt?: (offset: number) => Point): ReadRdl {
  const locate: Locate = (from, to) => pointAt && {position: {start: pointAt(from), end: pointAt(to)}}
  if (!isRdl(card)) return {root: fromPlainText(card, locate)}
  const start = prologue.exec(card)?.[0].length ?? 0
  const rdl = card.slice(start).replace(epilogue, '')
  const parser = new SaxesParser()
  const lines: RdlLine[] = []
  const read: ReadRdl = {root: {type: 'root', children: lines, ...locate(0, card.length)}}
  const saved: (typeof state)[] = []
  const open: string[] = []
  let state: {style: Style; align: Alignment} = {style: {}, align: 'left'}
  let children: RdlLine['children'] = []
  let lineAlign: Alignment | undefined
  let isCutOff = false
  let [lineStart, tagEnd] = [start, start]

  const here = (text: string): RdlProblem => ({
    text,
    offset: start + Math.max(0, Math.min(parser.position, rdl.length) - 1),
  })
  const complain = (text: string): void => void (read.problem ??= here(text))
  const endLine = (): void => {
    lines.push({type: 'line', align: lineAlign ?? state.align, children, ...locate(lineStart, tagEnd)})
    lineStart = tagEnd
    children = []
    lineAlign = undefined
  }
  const addText = (value: string): void => {
    if (open.includes('TEXT') && !isCutOff) {
      lineAlign ??= state.align
      const end = Math.max(tagEnd, card.lastIndexOf('<', start + parser.position))
      children.push({type: 'text', value, style: state.style, ...locate(tagEnd, end)})
    } else if (value.trim() !== '')
      complain(isCutOff ? 'text after a <PARA/> inside a <TEXT> is lost' : 'text outside a <TEXT> is lost')
  }

  parser.on('error', (error) => complain(error.message.replace(/^\d+:\d+: |\.$/g, '')))
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('opentag', ({name, attributes}) => {
    tagEnd = start + parser.position
    if (!elements.includes(name)) {
      const capitals = elements.includes(name.toUpperCase()) ? `, only <${name.toUpperCase()}>` : ''
      complain(`RDL has no element <${name}>${capitals}`)
    }
    if (open.length === 0 && name !== 'RDL') complain('it does not start with <RDL>')
    for (const problem of attributeProblems(name, attributes)) read.styleProblem ??= here(problem)
    isCutOff ||= name === 'PARA' && open.includes('TEXT')
    open.push(name)

    if (name === 'PARA') endLine()
    else if (name === 'JUST') state = {...state, align: alignmentOf(attributes.loc)}
    else if (name === 'TRA') state = {...state, style: applyStyle(state.style, attributes)}
    else if (name === 'POS')
      children.push({
        type: 'offset',
        pixels: parseInt(attributes.h ?? '') || 0,
        relative: attributes.relH === 'true',
        ...locate(card.lastIndexOf('<', tagEnd - 1), tagEnd),
      })
    else if (name === 'PUSH') saved.push(state)
    else if (name === 'POP') {
      if (saved.length === 0) complain('a <POP/> has no <PUSH/> before it, which can crash the game')
      state = saved.pop() ?? state
    }
  })
  parser.on('closetag', () => {
    tagEnd = start + parser.position
    if (open.pop() === 'TEXT') isCutOff = false
  })
  parser.write(rdl).close()
  if (children.length > 0) endLine()
  return read
}
