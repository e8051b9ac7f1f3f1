import {ByteReader, limits, Unreadable} from '@modwright/source/internal'
import {readMp3, type Mp3} from './mp3.ts'
import {asShorts, type Pcm} from './pcm.ts'

const [pcmTag, floatTag, mp3Tag, extensibleTag] = [1, 3, 0x55, 0xfffe]

function chunksOf(reader: ByteReader): Map<string, Buffer> {
  const {bytes} = reader
  const chunks = new Map<string, Buffer>()
  for (reader.skip(12); !chunks.has('data');) {
    const name = bytes.toString('latin1', reader.skip(4), reader.offset)
    const stated = reader.u32le()
    // A program that writes to a pipe does not know the size.
    const size = name === 'data' && stated >= 0x7fff0000 ? bytes.length - reader.offset : stated
    chunks.set(name, bytes.subarray(reader.skip(size), reader.offset))
    if (size % 2 === 1 && bytes[reader.offset] === 0) reader.skip(1)
  }
  return chunks
}

function sampleReader(tag: number, bits: number): ((data: Buffer, at: number) => number) | undefined {
  if (tag === floatTag && (bits === 32 || bits === 64))
    return (data, at) => (bits === 32 ? data.readFloatLE(at) : data.readDoubleLE(at)) || 0
  if (tag !== pcmTag || ![8, 16, 24, 32].includes(bits)) return undefined
  const full = 2 ** (bits - 1)
  return bits === 8 ? (data, at) => (data[at] as number) / full - 1 : (data, at) => data.readIntLE(at, bits / 8) / full
}

export const isWav = (bytes: Buffer): boolean => /^RIFF.{4}WAVE/s.test(bytes.toString('latin1', 0, 12))

export function checkSeconds(seconds: number): void {
  if (seconds > limits.soundSeconds)
    throw new Unreadable(0, `This sound is longer than ${limits.soundSeconds / 60} minutes.`, 'Shorten it.')
}

/** Throws `Unreadable`. */
export function readWav(bytes: Buffer): Pcm | Mp3 {
  const reader: ByteReader = new ByteReader(bytes, 'WAV')
  const chunks = chunksOf(reader)
  const [format, data] = [chunks.get('fmt '), chunks.get('data') as Buffer]
  if (!format || format.length < 16) reader.fail(12, 'it does not say what form its samples have')
  const tag = format.readUInt16LE(format.readUInt16LE(0) === extensibleTag && format.length >= 26 ? 24 : 0)
  if (tag === mp3Tag) {
    const mp3 = readMp3(data)
    const [played, lead] = ['fact', 'trim'].map((name) =>
      chunks.get(name)?.length === 4 ? chunks.get(name)?.readUInt32LE(0) : undefined,
    )
    return played && lead !== undefined && played + lead <= mp3.samples
      ? {...mp3, lead, idle: mp3.samples - played}
      : mp3
  }
  const [count, rate, bits] = [format.readUInt16LE(2), format.readUInt32LE(4), format.readUInt16LE(14)]
  const sampleAt = sampleReader(tag, bits)
  if (!sampleAt)
    throw new Unreadable(
      0,
      'This WAV file is packed in a way that is not known.',
      'Export it with 16-bit PCM from a sound editor.',
    )
  if (count < 1 || count > 8 || rate < 1000 || rate > 400_000) reader.fail(22, `it has ${count} channels at ${rate} Hz`)
  const length = Math.floor(data.length / ((count * bits) / 8))
  if (length === 0) reader.fail(reader.offset, 'it has no samples')
  checkSeconds(length / rate)
  const channel = (_: unknown, index: number): Float32Array =>
    new Float32Array(length).map((_, at) => sampleAt(data, ((at * count + index) * bits) / 8))
  return {rate, channels: Array.from({length: count}, channel)}
}

const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer)
const shorts = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer)

/** The game skips no padding, so every chunk but the last has an even size. */
function riffOf(chunks: Record<string, Buffer[]>): Buffer {
  const body = Object.entries(chunks).flatMap(([name, pieces]) => [
    Buffer.from(name),
    words(pieces.reduce((size, {length}) => size + length, 0)),
    ...pieces,
  ])
  return Buffer.concat([
    Buffer.from('RIFF'),
    words(body.reduce((size, {length}) => size + length, 4)),
    Buffer.from('WAVE'),
    ...body,
  ])
}

export function pcmAsWav(sound: Pcm): Buffer {
  const {
    rate,
    channels: {length},
  } = sound
  return riffOf({
    'fmt ': [shorts(pcmTag, length), words(rate, rate * length * 2), shorts(length * 2, 16)],
    data: [Buffer.from(asShorts(sound).buffer)],
  })
}

/** With the header that the game's own lines have. It drops `trim` samples, and plays `fact`. */
export function mp3AsWav({frames, rate, channels, samples, lead, idle}: Mp3): Buffer {
  const bytesPerSecond = Math.round((frames.length * rate) / samples)
  return riffOf({
    'fmt ': [shorts(mp3Tag, channels), words(rate, bytesPerSecond), shorts(2, 0, 12, 1), words(2), shorts(1, 1, 1393)],
    fact: [words(samples - idle)],
    trim: [words(lead)],
    data: [frames],
  })
}
