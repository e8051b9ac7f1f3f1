import type {Framing, TextNode} from '../tree.ts'

export const resourceType = {names: 6, infocard: 23} as const
export const namesPerBlock = 16
export const english = 1033

/** The game drops a card's first character, so some tools put a filler there in the place of a BOM. */
const hasFiller = (card: string): boolean => /^\S<(\?xml|RDL)/.test(card)

/** Takes off the BOM, and the NULs that some tools leave at the end. What is unusual about them is in `framing`. */
export function decodeInfocard(bytes: Buffer): {value: string; framing?: Framing} {
  const text = bytes.toString('utf16le')
  let end = text.length
  while (text[end - 1] === '\0') end--
  const bom = text.startsWith('\ufeff')
  const value = text.slice(bom ? 1 : 0, end)
  const tail = bytes.toString('hex', 2 * end)
  return tail === '' && bom !== hasFiller(value) ? {value} : {value, framing: {bom, tail}}
}

export function encodeInfocard({value, framing}: Pick<TextNode, 'value' | 'framing'>): Buffer {
  const {bom = !hasFiller(value), tail = ''} = framing ?? {}
  return Buffer.concat([Buffer.from(bom ? `\ufeff${value}` : value, 'utf16le'), Buffer.from(tail, 'hex')])
}
