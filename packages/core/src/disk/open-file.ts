import {closeSync, openSync, readSync} from 'node:fs'

export function withOpenFile<Result>(
  file: string,
  use: (descriptor: number) => Result,
  flags = 'r',
  mode?: number,
): Result {
  const descriptor = openSync(file, flags, mode)
  try {
    return use(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** Gives less if the file ends first. */
export function readRange(
  descriptor: number,
  offset: number,
  length: number,
  bytes: Buffer = Buffer.allocUnsafe(length),
): Buffer {
  let filled = 0
  for (let count = 1; count > 0 && filled < length; filled += count)
    count = readSync(descriptor, bytes, filled, length - filled, offset + filled)
  return filled === bytes.length ? bytes : bytes.subarray(0, filled)
}
