/** The shortest text that Lua reads back as the same number. It has no word for infinity, but overflows to it. */
export function numberText(value: number): string {
  if (Object.is(value, -0)) return '-0'
  if (Math.abs(value) === Infinity) return value < 0 ? '-1e999' : '1e999'
  return String(value)
}
