import type {DirectSteps, Format, Job} from '@modwright/core/internal'
import {shape, type YamlNode} from '@modwright/source/internal'
import {complainIn} from '../assets/layers.ts'
import {isMp3} from '../assets/sound/mp3.ts'
import {soundFile} from '../assets/sound/sounds.ts'
import {isWav} from '../assets/sound/wav.ts'
import {reportIn} from '../rules/rule.ts'
import {damagedFile} from '../rules/sources/damaged-file.ts'
import {assetTraits, claimAsset, staysAsItIs, wholeFileSteps} from './asset-source.ts'

const noTree = {type: 'root'}

const directSteps: DirectSteps = {
  parse: () => noTree,
  inspect(_, job) {
    const start = job.readRanges((read) => read(0, 12))
    if (!start?.length || isWav(start)) return
    reportIn(damagedFile, job)({}, `This is no WAV file${isMp3(start) ? ', but an MP3 with another ending' : ''}.`, {
      effect: 'The game cannot play it.',
      fix: 'Name it with `!sound`, which makes a WAV of it, or export it as WAV from a sound editor.',
      length: 0,
    })
  },
}

const changeShape = shape.fields({sound: shape.placed(shape.text), channels: shape.integer(1, 2)}, ['sound'])

function made(change: YamlNode, job: Job): Uint8Array | undefined {
  const {sound, channels = /\/(music|ambience)\//i.test(job.path) ? 2 : 1} =
    changeShape(change, complainIn(job, 'invalid-source')) ?? {}
  return sound && soundFile(job, sound, channels)
}

/** A sound is copied as it is, unless a patch makes it. As with a model, nothing is known of one that is empty. */
export const wav: Format = {
  name: 'wav',
  ...assetTraits,
  claim: (path) => claimAsset(path, /\.wav$/i),
  reads: () => false,
  steps: (job) => (staysAsItIs(job) ? directSteps : wholeFileSteps(job, (change) => made(change, job))),
}
