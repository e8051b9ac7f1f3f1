/** The shortest text that reads back as the same 32-bit float, and that still looks like a float. */
export function floatText(value: number): string {
  if (Object.is(value, -0)) return '-0.0'
  // The game's reader knows no word for infinity, but a number too large for a float becomes one.
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value < 0 ? '-1e39' : '1e39'
  if (Number.isInteger(value) && Math.abs(value) < 1e6) return `${value}.0`
  // Six digits always survive a float, so if fewer will do, these end in zeros. The tiniest floats are coarser.
  let digits = Math.abs(value) > 1e-37 ? 6 : 1
  while (Math.fround(Number(value.toPrecision(digits))) !== value) digits++
  const text = String(Number(value.toPrecision(digits)))
  return /[.e]/.test(text) ? text.replace('e+', 'e') : `${text}.0`
}
