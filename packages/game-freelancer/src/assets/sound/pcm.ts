import {once} from '@modwright/source/internal'

/** Samples from -1 to 1, one list for each channel. */
export interface Pcm {
  rate: number
  channels: Float32Array[]
}

export function inMono(sound: Pcm): Pcm {
  const {rate, channels} = sound
  const mean = (_: number, at: number): number =>
    channels.reduce((total, channel) => total + (channel[at] as number), 0) / channels.length
  return channels.length === 1 ? sound : {rate, channels: [(channels[0] as Float32Array).map(mean)]}
}

/** How many of its zeros the filter reaches to each side, and how finely it is tabled between two. */
const [lobes, steps] = [8, 256]

/** A sinc under a Hann window, which takes out the tones that the new rate cannot hold. */
const filter = once(() =>
  Float32Array.from({length: lobes * steps + 1}, (_, step) => {
    const angle = (Math.PI * step) / steps
    return step === 0 ? 1 : ((Math.sin(angle) / angle) * (1 + Math.cos(angle / lobes))) / 2
  }),
)

export function resampled(sound: Pcm, rate: number): Pcm {
  if (rate === sound.rate) return sound
  const [ratio, table] = [sound.rate / rate, filter()]
  const stretch = Math.max(ratio, 1)
  const channels = sound.channels.map((old) =>
    Float32Array.from({length: Math.ceil(old.length / ratio)}, (_, index) => {
      const middle = index * ratio
      const last = Math.min(old.length - 1, Math.floor(middle + lobes * stretch))
      let total = 0
      for (let at = Math.max(0, Math.ceil(middle - lobes * stretch)); at <= last; at++)
        total += (old[at] as number) * (table[Math.round((Math.abs(at - middle) / stretch) * steps)] as number)
      return total / stretch
    }),
  )
  return {rate, channels}
}

/** The channels take turns. */
export function asShorts({channels}: Pcm): Int16Array<ArrayBuffer> {
  const count = channels.length
  const shorts = new Int16Array((channels[0]?.length ?? 0) * count)
  channels.forEach((channel, index) =>
    channel.forEach(
      (value, at) => (shorts[at * count + index] = Math.max(-32768, Math.min(32767, Math.round(value * 32768)))),
    ),
  )
  return shorts
}
