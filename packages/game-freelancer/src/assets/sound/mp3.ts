import {ByteReader} from '@modwright/source/internal'

/** The frames of an MP3, without its tags. */
export interface Mp3 {
  frames: Buffer
  rate: number
  channels: number
  /** For each channel. */
  samples: number
  /** How many of them are the encoder's and not the sound's: at the start, and in all. */
  lead: number
  idle: number
}

/** By the two bits of the version: MPEG 2.5, none, 2 and 1. */
const rates = [[11025, 12000, 8000], [], [22050, 24000, 16000], [44100, 48000, 32000]]
const kilobits = {
  first: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  later: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
}
/** What every decoder adds at the start. */
export const decoderDelay = 529

interface FrameHeader {
  size: number
  rate: number
  channels: number
  samples: number
}

function headerAt(bytes: Buffer, at: number): FrameHeader | undefined {
  const bits = at + 4 <= bytes.length ? bytes.readUInt32BE(at) : 0
  const [version, isLayer3] = [(bits >>> 19) & 3, ((bits >>> 17) & 3) === 1]
  const [rate, speed] = [
    rates[version]?.[(bits >>> 10) & 3],
    kilobits[version === 3 ? 'first' : 'later'][(bits >>> 12) & 15],
  ]
  if (bits >>> 21 !== 0x7ff || !isLayer3 || !rate || !speed) return undefined
  const samples = version === 3 ? 1152 : 576
  return {
    size: Math.floor((samples * speed * 125) / rate) + ((bits >>> 9) & 1),
    rate,
    channels: ((bits >>> 6) & 3) === 3 ? 1 : 2,
    samples,
  }
}

function endOfTags(bytes: Buffer): number {
  let at = 0
  while (at + 10 <= bytes.length && bytes.toString('latin1', at, at + 3) === 'ID3')
    at += 10 + bytes.subarray(at + 6, at + 10).reduce((size, byte) => size * 128 + (byte & 0x7f), 0)
  while (bytes[at] === 0) at++
  return at
}

export const isMp3 = (bytes: Buffer): boolean => /^(ID3|\xff[\xe0-\xff])/.test(bytes.toString('latin1', 0, 3))

/** Throws `Unreadable`. */
export function readMp3(bytes: Buffer): Mp3 {
  const reader: ByteReader = new ByteReader(bytes, 'MP3')
  let start = endOfTags(bytes)
  const first =
    headerAt(bytes, start) ??
    reader.fail(Math.min(start, bytes.length), 'it has no frame of MPEG layer 3 where its sound should start')
  // An encoder's first frame is silent, and says how much it has added.
  const notes = bytes.subarray(start, start + first.size)
  const [hasNotes, lameAt] = [
    /Xing|Info|VBRI/.test(notes.toString('latin1', 4, 44)),
    notes.toString('latin1').search(/LAME|Lav[cf]/),
  ]
  const added = hasNotes && lameAt >= 0 && lameAt + 24 <= notes.length ? notes.readUIntBE(lameAt + 21, 3) : 0
  if (hasNotes) start += first.size
  let [end, samples] = [start, 0]
  for (let frame = headerAt(bytes, end); frame; frame = headerAt(bytes, end)) {
    if (frame.rate !== first.rate) reader.fail(end, 'its sample rate changes')
    if (end + frame.size > bytes.length) reader.cutOff(end + frame.size)
    end += frame.size
    samples += frame.samples
  }
  const rest = bytes.subarray(end)
  if (
    samples === 0 ||
    !(/^(TAG|APETAG|LYRICS|ID3)/.test(rest.toString('latin1', 0, 6)) || rest.every((byte) => byte === 0))
  )
    reader.fail(Math.min(end, bytes.length), 'a frame should start here')
  const idle = (added >>> 12) + (added & 0xfff)
  const lead = added && idle < samples ? (added >>> 12) + decoderDelay : 0
  return {
    frames: bytes.subarray(start, end),
    rate: first.rate,
    channels: first.channels,
    samples,
    lead,
    idle: lead && Math.max(idle, lead),
  }
}
