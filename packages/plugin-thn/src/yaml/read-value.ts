import {isBlank, quote, type Complain, type YamlNode, type YamlScalar} from '@modwright/source/internal'
import {constantKeys} from '../constants.ts'
import {keyed, make, restoreList, type ThnValue} from '../tree.ts'

export const numberPattern = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/

/** How a plain scalar is read: as a number if it is one and else a string, as a constant, or always as a string. */
export type Reading = 'plain' | 'constant' | 'string'

/** How the first parts of an event are read: its time, its type and its targets. */
export const eventReadings: Reading[] = ['plain', 'constant', 'string']

const stringKeys = new Set(['userprops', 'entity_name', 'template_name', 'target_part'])

export function readingOf(key: string, outer: Reading): Reading {
  if (outer === 'string' || stringKeys.has(key)) return 'string'
  return constantKeys.has(key) ? 'constant' : 'plain'
}

function readSum({text, place}: YamlScalar, complain: Complain): ThnValue {
  const terms = text.split(/(?<!\d[eE])\+/).map((written): ThnValue => {
    const term = written.trim()
    if (numberPattern.test(term)) return make.number(Number(term), place)
    if (!/^[A-Za-z_]\w*$/.test(term))
      complain(place, `${quote(term)} is not the name of a constant.`, 'Join flags with +.')
    return make.name(term, place)
  })
  return terms.length > 1 ? make.sum(terms, place) : (terms[0] as ThnValue)
}

function readScalar(node: YamlScalar, reading: Reading, complain: Complain): ThnValue {
  const {text, place, tag, quoted} = node
  if (tag === 'nil') return make.nil(place)
  if (tag === 'number' && numberPattern.test(text)) return make.number(Number(text), place)
  if (tag === 'global') return readSum(node, complain)
  if (tag !== undefined)
    complain(place, `A scene cannot have ${quote(`!${tag} ${text}`)}.`, 'Its tags are !global, !number and !nil.')
  if (isBlank(node))
    complain(place, 'A value is missing here.', "Write an empty string as '', and a colour between quotes.")
  if (quoted || reading === 'string' || text === '') return make.string(text, place)
  if (numberPattern.test(text)) return make.number(Number(text), place)
  return reading === 'constant' ? readSum(node, complain) : make.string(text, place)
}

/** Reads a value that is written as the game has it. */
export function readValue(node: YamlNode, reading: Reading, complain: Complain): ThnValue {
  if (node.kind === 'scalar') return readScalar(node, reading, complain)
  if (node.kind === 'list')
    return make.table(
      node.items.map((item) => readValue(item, reading, complain)),
      node.place,
    )
  const table = make.table(
    node.pairs.map(({key, value}) =>
      keyed(
        !key.quoted && numberPattern.test(key.text) ? Number(key.text) : key.text,
        readValue(value, readingOf(key.text, reading), complain),
      ),
    ),
    node.place,
  )
  restoreList(table)
  return table
}
