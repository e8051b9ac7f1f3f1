export const resourceType = {names: 6, infocard: 23} as const
export const namesPerBlock = 16
export const english = 1033

/** Drops the BOM, and the NULs that some tools leave at the end. */
export function decodeInfocard(bytes: Buffer): string {
  const text = bytes.toString('utf16le')
  let end = text.length
  while (text[end - 1] === '\0') end--
  return text.slice(text.startsWith('\ufeff') ? 1 : 0, end)
}
