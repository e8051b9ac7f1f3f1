import picocolors from 'picocolors'

export type Colors = ReturnType<typeof picocolors.createColors>

export function colorsFor(stream: {isTTY?: boolean}): Colors {
  const {NO_COLOR, FORCE_COLOR, TERM} = process.env
  return picocolors.createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : !!stream.isTTY && TERM !== 'dumb'))
}
