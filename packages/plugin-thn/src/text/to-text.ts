import {numberText} from '../number-text.ts'
import type {ThnRoot, ThnTable, ThnValue} from '../tree.ts'
import {keywords} from './lexer.ts'

const eol = '\r\n'

export function isLuaName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !keywords.has(text)
}

function stringText(value: string): string {
  const escape = (character: string): string =>
    character === '"' || character === '\\' ? `\\${character}` : `\\${String(character.charCodeAt(0)).padStart(3, '0')}`
  return `"${value.replace(/["\\\0-\x1f\x7f]/g, escape)}"`
}

function keyText(key: string | number | undefined): string {
  if (key === undefined) return ''
  if (typeof key === 'number') return `[${numberText(key)}] = `
  return isLuaName(key) ? `${key} = ` : `[${stringText(key)}] = `
}

function commentLines(comments: string[] | undefined, indent: string): string {
  return comments?.map((comment) => `${indent}--${comment.replace(/[\r\n]/g, ' ')}${eol}`).join('') ?? ''
}

function tableText({children}: ThnTable, indent: string): string {
  const list = children.filter(({key}) => key === undefined)
  const named = list.length === children.length ? [] : children.filter(({key}) => key !== undefined)
  if (named.length === 0 && list.length <= 8 && list.every(({type, comments}) => type !== 'table' && !comments)) {
    return `{${list.map((item) => valueText(item, indent)).join(', ')}}`
  }
  const inner = `${indent}\t`
  const part = (values: ThnValue[]): string =>
    values
      .map((value) => commentLines(value.comments, inner) + inner + keyText(value.key) + valueText(value, inner))
      .join(`,${eol}`)
  return `{${eol}${[part(list), part(named)].filter(Boolean).join(`;${eol}`)}${eol}${indent}}`
}

function valueText(node: ThnValue, indent: string): string {
  switch (node.type) {
    case 'number':
      return numberText(node.value)
    case 'string':
      return stringText(node.value)
    case 'name':
      return node.value
    case 'nil':
      return 'nil'
    case 'sum':
      return node.children.map((term) => valueText(term, indent)).join(' + ')
    case 'table':
      return tableText(node, indent)
  }
}

export function toText(root: ThnRoot): string {
  const globals = root.children.map(
    (global) => `${commentLines(global.comments, '')}${global.key} = ${valueText(global, '')}${eol}`,
  )
  return globals.join(eol) + commentLines(root.comments, '')
}
