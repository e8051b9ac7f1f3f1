/** How a run of text looks. What is absent is the game's default. */
export interface Style {
  bold?: boolean | undefined
  italic?: boolean | undefined
  underline?: boolean | undefined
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

export function readColor(written: string): string | undefined {
  const digits = /^#([\da-f]{6}|[\da-f]{3})$/i.exec(written)?.[1]
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`.toUpperCase()
  return Object.hasOwn(namedColors, written.toLowerCase()) ? namedColors[written.toLowerCase()] : undefined
}

export function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}
