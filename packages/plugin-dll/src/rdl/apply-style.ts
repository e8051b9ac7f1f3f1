import {namedColors, readColor, type Style, styleBits, withDigitsSwapped} from './style.ts'

export type Attributes = Record<string, string | undefined>

export function readBits(written = '0'): number {
  return written.startsWith('-') ? -Number(written.slice(1)) : Number(written)
}

/** The bit-field form. `mask` picks the bits to set from `data`; `def` picks those to reset. */
function applyBits(style: Style, attributes: Attributes): Style {
  const [data, mask, reset] = [readBits(attributes.data), readBits(attributes.mask), readBits(attributes.def)]
  const oldColor = Buffer.from(`00${style.color?.slice(1) ?? '000000'}`, 'hex').readInt32LE()
  const merged = (((((style.font ?? 1) - 1) << 3) | oldColor) & ~mask) | (data & mask)
  const color = Buffer.from([merged >> 8, merged >> 16, merged >> 24])
    .toString('hex')
    .toUpperCase()
  const pick = <Value>(field: number, set: Value, old: Value | undefined): Value | undefined =>
    reset & field ? undefined : mask & field ? set : old
  return {
    bold: pick(styleBits.bold, (data & styleBits.bold) !== 0, style.bold),
    italic: pick(styleBits.italic, (data & styleBits.italic) !== 0, style.italic),
    underline: pick(styleBits.underline, (data & styleBits.underline) !== 0, style.underline),
    font: pick(styleBits.font, ((merged & styleBits.font) >> 3) + 1, style.font),
    color: pick(styleBits.color, `#${color}`, style.color),
  }
}

/** What the game shows for a `color=`. */
function shownColor(written: string): string | undefined {
  const color = readColor(written)
  if (!color || !written.startsWith('#')) return color
  return written.length === 4 ? namedColors.white : withDigitsSwapped(color)
}

/** The style after a TRA. */
export function applyStyle(old: Style, attributes: Attributes): Style {
  const style = attributes.mask === undefined && attributes.def === undefined ? {...old} : applyBits(old, attributes)
  for (const name of ['bold', 'italic', 'underline'] as const) {
    const value = attributes[name]?.toLowerCase()
    if (value !== undefined) style[name] = value === 'default' ? undefined : value === 'true'
  }
  if (attributes.font !== undefined) style.font = Number(attributes.font) || undefined
  if (attributes.color !== undefined) style.color = shownColor(attributes.color)
  return style
}
