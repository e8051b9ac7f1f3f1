/** How a run of text looks. What is absent is the game's default. */
export interface Style {
  bold?: boolean | undefined
  italic?: boolean | undefined
  underline?: boolean | undefined
  /** From 1. */
  font?: number | undefined
  /** As `#RRGGBB`. */
  color?: string | undefined
}

export type Alignment = 'left' | 'center' | 'right'

export const namedColors: Record<string, string> = {
  gray: '#808080',
  blue: '#4848E0',
  green: '#3BBF1D',
  aqua: '#87C3E0',
  red: '#BF1D1D',
  fuchsia: '#8800C2',
  yellow: '#F5EA52',
  white: '#FFFFFF',
}

export const mostFonts = 32

/** The bits of `data`, `mask` and `def` in a TRA. */
export const styleBits = {bold: 1, italic: 2, underline: 4, font: 0xf8, color: ~0xff} as const

/** The engine reads the two digits of each byte of `color="#…"` the wrong way round. */
export function withDigitsSwapped(color: string): string {
  return color.replace(/([\dA-F])([\dA-F])/g, '$2$1')
}

/** A TRA that sets these attributes. A colour that `color=` would not show true goes into one of its own, as bits. */
export function styleTags(attributes: [name: string, value: string | number | boolean][]): string {
  const isBits = ([name, value]: (typeof attributes)[number]): boolean =>
    name === 'color' && String(value).startsWith('#') && withDigitsSwapped(String(value)) !== value
  const plain = attributes.filter((each) => !isBits(each)).map(([name, value]) => `${name}="${value}"`)
  const bits = attributes.filter(isBits).map(([, color]) => {
    const data = Buffer.from(`00${String(color).slice(1)}`, 'hex').readInt32LE()
    return `data="${data}" mask="${styleBits.color}" def="0"`
  })
  return [plain.join(' '), ...bits].map((inside) => inside && `<TRA ${inside}/>`).join('')
}

/** A colour as people mean it. */
export function readColor(written: string): string | undefined {
  const digits = /^#([\da-f]{6}|[\da-f]{3})$/i.exec(written)?.[1]
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`.toUpperCase()
  return Object.hasOwn(namedColors, written.toLowerCase()) ? namedColors[written.toLowerCase()] : undefined
}

export function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}
