import type {DirectSteps, Format, Job} from '@modwright/core/internal'
import {checkSurface} from '@modwright/plugin-utf/internal'
import {andThen, limits, shape, type MaybeAsync, type YamlNode} from '@modwright/source/internal'
import {complainIn, readOtherAsset} from '../assets/layers.ts'
import {assetTraits, claimAsset, reportingDamage, staysAsItIs, wholeFileSteps, type WholeFile} from './asset-source.ts'

const noTree = {type: 'root'}

const directSteps: DirectSteps = {
  parse: () => noTree,
  inspect: (_, job) =>
    reportingDamage(job, () =>
      job.readRanges((read, size) => size > 0 && size <= limits.parsedFileBytes && checkSurface(read(0, size))),
    ),
}

const changeShape = shape.fields({from: shape.placed(shape.matching(/\.sur$/i, 'the path of a `.sur`'))}, ['from'])

function copied(change: YamlNode, job: Job): MaybeAsync<Uint8Array | undefined> {
  const from = changeShape(change, complainIn(job, 'invalid-source'))?.from
  return from && andThen(readOtherAsset(job, from), (original) => (original?.tree as WholeFile | undefined)?.bytes)
}

/** A model's hitbox. A patch can only make it a copy of another. */
export const sur: Format = {
  name: 'sur',
  ...assetTraits,
  claim: (path) => claimAsset(path, /\.sur$/i),
  reads: () => false,
  steps: (job) => (staysAsItIs(job) ? directSteps : wholeFileSteps(job, (change) => copied(change, job))),
}
