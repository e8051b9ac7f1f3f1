import {
  complainTo,
  didYouMean,
  Evaluator,
  parseYaml,
  quote,
  shape,
  type Complain,
  type YamlNode,
  type YamlPair,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {Text, type TextNode, type TextRoot} from '../tree.ts'

export const textTags: Record<string, TextNode['type']> = {name: 'name', card: 'card', rdl: 'infocard'}

const id = shape.integer(0, 2 ** 31 - 1)
const longForm = shape.fields({
  id,
  name: shape.anything,
  card: shape.anything,
  rdl: shape.anything,
  bom: shape.oneOf(['true', 'false']),
  tail: shape.matching(/^([\da-f]{2})+$/i, 'bytes in hexadecimal'),
})

function readText(tag: string, node: YamlNode, complain: Complain): Text[] {
  const type = Object.hasOwn(textTags, tag) ? textTags[tag] : undefined
  if (!type)
    complain(
      node.place,
      `A text cannot be ${quote(`!${tag}`)}.`,
      didYouMean(tag, Object.keys(textTags)) ?? 'Use !name, !card or !rdl.',
    )
  else if (node.kind !== 'scalar') complain(node.place, 'A text is needed here.', 'Put it between quotes.')
  else return [new Text(type, node.text, undefined, node.place)]
  return []
}

/** A number as the key is the text's id. Any other key is a name for `!text` to use. */
function readPair({key, value}: YamlPair, complain: Complain): Text[] {
  const numbered = /^\d+$/.test(key.text)
  const long = value.kind === 'map' ? longForm(value, complain) : undefined
  const texts = long
    ? (['name', 'card', 'rdl'] as const).flatMap((tag) => (long[tag] ? readText(tag, long[tag], complain) : []))
    : readText(value.tag ?? 'name', value, complain)
  if (long && !long.name && !long.card && !long.rdl)
    complain(key.place, `${quote(key.text)} has no text.`, 'Give it a `name`, `card` or `rdl`.')
  const pinned = numbered ? id(key, complain) : long?.id
  if (numbered && pinned === undefined) return []
  const framing = {bom: long?.bom && long.bom === 'true', tail: long?.tail}
  if (long?.bom ?? long?.tail) for (const text of texts) if (text.type !== 'name') Object.assign(text, {framing})
  return texts.map((text) => Object.assign(text, {id: pinned, key: numbered ? undefined : key.text}))
}

export function fromYaml(file: VFile): TextRoot {
  const complain = complainTo(file, 'invalid-source')
  const document = parseYaml(file, {isAllText: true})
  const pairs = (document && shape.pairs(document, complain)) ?? []
  const children = pairs.flatMap((pair) => readPair(pair, complain))
  const evaluator = new Evaluator(file)
  for (const text of children) text.value = evaluator.fillText(text.value, undefined, () => text.place)
  return {type: 'root', children}
}
