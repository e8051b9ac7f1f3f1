import type {Job} from '@modwright/core/internal'
import {bankLeafName} from '@modwright/freelancer-model/internal'
import {leafNode} from '@modwright/plugin-utf/internal'
import {compareText, quote, Unreadable, type Placed} from '@modwright/source/internal'
import {assetConverted} from '../../rules/models/asset-converted.ts'
import {reportIn} from '../../rules/rule.ts'
import {readPart, type AssetDraft} from '../draft.ts'
import {decoderDelay, isMp3, readMp3, type Mp3} from './mp3.ts'
import {asShorts, inMono, resampled, type Pcm} from './pcm.ts'
import {checkSeconds, isWav, mp3AsWav, pcmAsWav, readWav} from './wav.ts'

/** Those of the retail game's sounds. */
const gameRates = [11025, 22050]
const gameRate = 22050
const voiceKilobits = 48
/** What LAME adds at the start. */
const encoderDelay = 576

const isPacked = (sound: Pcm | Mp3): sound is Mp3 => 'frames' in sound

/** Reads a WAV or an MP3, whatever its name. Throws `Unreadable`. */
export function readSound(bytes: Buffer): Pcm | Mp3 {
  if (!isWav(bytes) && !isMp3(bytes))
    throw new Unreadable(0, 'This is no WAV or MP3 file.', 'Export it as WAV from a sound editor.')
  const sound = isWav(bytes) ? readWav(bytes) : readMp3(bytes)
  checkSeconds(secondsOf(sound))
  return sound
}

export function secondsOf(sound: Pcm | Mp3): number {
  return (isPacked(sound) ? sound.samples - sound.idle : (sound.channels[0]?.length ?? 0)) / sound.rate
}

/** An MP3 is kept as it is, because packing it again would spoil it. */
function wrapped(job: Job, named: Placed<string>, sound: Mp3, channels: number): Buffer {
  if (!gameRates.includes(sound.rate) || sound.channels > channels)
    reportIn(assetConverted, job)(
      named,
      `${quote(named.value)} is ${sound.channels > 1 ? 'stereo' : 'mono'} at ${sound.rate} Hz, and ships so.`,
      {
        effect: `The game's own are ${channels > 1 ? '' : 'mono '}at 11025 or 22050 Hz, and it is not known whether it plays others.`,
        severity: 'note',
        length: named.value.length,
        fix: "Give it as a WAV, which is brought into the game's form.",
      },
    )
  return mp3AsWav(sound)
}

function inGameForm(sound: Pcm, channels: number): Pcm {
  return resampled(
    sound.channels.length > channels ? inMono(sound) : sound,
    gameRates.includes(sound.rate) ? sound.rate : gameRate,
  )
}

/** A `.wav` of the game's. */
export function soundFile(job: Job, named: Placed<string>, channels: number): Buffer | undefined {
  const sound = readPart(job, named, readSound)
  return sound && (isPacked(sound) ? wrapped(job, named, sound, channels) : pcmAsWav(inGameForm(sound, channels)))
}

/** Each line of the retail game is an MP3, and whether a bank may hold anything else is not known. */
async function voiceLine(job: Job, named: Placed<string>): Promise<Buffer | undefined> {
  const sound = readPart(job, named, readSound)
  if (!sound || isPacked(sound)) return sound && wrapped(job, named, sound, 1)
  const {Mp3Encoder} = await import('@breezystack/lamejs')
  const samples = asShorts(resampled(inMono(sound), gameRate))
  const encoder = new Mp3Encoder(1, gameRate, voiceKilobits)
  const mp3 = readMp3(
    Buffer.concat([encoder.encodeBuffer(samples), encoder.flush()].map((piece) => Buffer.from(piece))),
  )
  const lead = encoderDelay + decoderDelay
  return mp3AsWav({...mp3, lead, idle: Math.max(lead, mp3.samples - samples.length)})
}

/** Puts lines into a voice's bank, by their `msg`. Its leaves ascend, as in each of the game's. */
export async function addLines({root, job}: AssetDraft, lines: Record<string, Placed<string>>): Promise<void> {
  const leaves = new Map(root.children.map((node) => [node.name.toLowerCase(), node]))
  for (const [msg, named] of Object.entries(lines)) {
    const [name, bytes] = [bankLeafName(msg, job.settings.codePage), await voiceLine(job, named)]
    if (bytes) leaves.set(name.toLowerCase(), leafNode(name, bytes))
  }
  root.children = [...leaves.values()].sort((left, right) => compareText(left.name, right.name))
}
