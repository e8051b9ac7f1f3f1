import {quotedYaml, yamlComment, yamlScalar} from '@modwright/source/internal'
import {numberText} from '../number-text.ts'
import type {ThnRoot, ThnTable, ThnValue} from '../tree.ts'
import {eventReadings, numberPattern, readingOf, type Reading} from './read-value.ts'

function isList(node: ThnValue): node is ThnTable {
  return node.type === 'table' && node.children.every(({key}) => key === undefined)
}

/** A table with any named key is a map, and its list items take their numbers as keys. */
function pairsOf({children}: ThnTable | ThnRoot): [key: string, written: string, value: ThnValue][] {
  let index = 0
  const latest = new Map(children.map((child) => [child.key ?? ++index, child]))
  return [...latest].map(([key, value]) => {
    const written =
      typeof key === 'number' ? numberText(key) : numberPattern.test(key) ? quotedYaml(key) : yamlScalar(key)
    return [String(key), written, value]
  })
}

function termText(node: ThnValue): string {
  return node.type === 'number' ? numberText(node.value) : node.type === 'name' ? node.value : 'nil'
}

function flow(node: ThnValue, reading: Reading): string {
  switch (node.type) {
    case 'nil':
      return '!nil nil'
    case 'number':
      return (reading === 'string' ? '!number ' : '') + numberText(node.value)
    case 'string':
      return reading === 'constant' || numberPattern.test(node.value) ? quotedYaml(node.value) : yamlScalar(node.value)
    case 'name':
    case 'sum':
      return (
        (reading === 'constant' ? '' : '!global ') +
        (node.type === 'sum' ? node.children : [node]).map(termText).join(' + ')
      )
    case 'table':
      if (node.children.every(({key}) => key === undefined))
        return `[${node.children.map((item) => flow(item, reading)).join(', ')}]`
      return `{${pairsOf(node)
        .map(([key, written, value]) => `${written}: ${flow(value, readingOf(key, reading))}`)
        .join(', ')}}`
  }
}

function commentsWithin(node: ThnValue): string[] {
  const own = node.comments ?? []
  return node.type === 'table' ? [...own, ...node.children.flatMap(commentsWithin)] : own
}

function commented(comments: string[] | undefined, indent: string, line: string): string[] {
  return [...(comments ?? []).map((comment) => indent + yamlComment(comment)), ...(line === '' ? [] : [indent + line])]
}

function entityLines(entity: ThnValue): string[] {
  if (entity.type !== 'table' || entity.children.every(({key}) => key === undefined))
    return commented(commentsWithin(entity), '  ', `- ${flow(entity, 'plain')}`)
  return pairsOf(entity).flatMap(([key, written, value], index) => {
    const line = `${written}: ${flow(value, readingOf(key, 'plain'))}`
    return index === 0
      ? commented([...(entity.comments ?? []), ...commentsWithin(value)], '  ', `- ${line}`)
      : commented(commentsWithin(value), '    ', line)
  })
}

function eventLines(event: ThnValue): string[] {
  const written = isList(event)
    ? `[${event.children.map((part, index) => flow(part, eventReadings[index] ?? 'plain')).join(', ')}]`
    : longForm(event)
  return commented(commentsWithin(event), '  ', `- ${written}`)
}

/** A map here would be read as the short form, unless it says that it is a plain table. */
function longForm(node: ThnValue): string {
  const written = flow(node, 'plain')
  return written.startsWith('{') ? `!table ${written}` : written
}

/** Writes the long form, which loses nothing. */
export function toYaml(root: ThnRoot): string {
  const lines = pairsOf(root).flatMap(([key, written, value]) => {
    const linesOf = key === 'entities' ? entityLines : key === 'events' ? eventLines : undefined
    if (!linesOf || !isList(value) || value.children.length === 0)
      return commented(commentsWithin(value), '', `${written}: ${longForm(value)}`)
    return [...commented(value.comments, '', `${written}:`), ...value.children.flatMap(linesOf)]
  })
  return `${[...lines, ...commented(root.comments, '', '')].join('\n')}\n`
}
