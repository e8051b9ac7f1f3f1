import {getHeapStatistics} from 'node:v8'
import {Fault} from './diagnostics/fault.ts'

export function outOfMemory(what: string, cause?: unknown): Fault {
  const megabytes = Math.round(getHeapStatistics().heap_size_limit / 2 ** 20)
  const more = Math.max(4096, 2 ** Math.round(Math.log2(megabytes) + 1))
  const fix = `Split the largest files, or allow more with NODE_OPTIONS=--max-old-space-size=${more} or higher.`
  return new Fault(`The ${megabytes} MB of memory that Node allows are not enough for ${what}. ${fix}`, {cause})
}

export function hasRoomFor(bytes: number): boolean {
  return bytes < 2 ** 26 || bytes < getHeapStatistics().total_available_size
}

/** V8 ends the whole process when the main thread runs out, so large work is refused beforehand. */
export function assertRoomFor(bytes: number, what: string): void {
  if (!hasRoomFor(bytes)) throw outOfMemory(what)
}
