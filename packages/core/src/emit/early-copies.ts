import type {Staging} from '../disk/staging.ts'
import type {Stamp} from '../disk/stamp.ts'
import type {Context} from '../workers/file-job.ts'
import type {Pool} from '../workers/pool.ts'
import type {Output} from './plan.ts'

export type EarlyCopies = Map<string, {staged: string; recipe: Stamp; stamp: Stamp}>

/** A build that fails has copied this much in vain, at most. */
const mostBytes = 2 ** 28

/** For a first build: has a worker copy the mod's assets and write what scan has made, while link runs. The rest is left to emit. */
export async function copyEarly(
  outputs: Output[],
  staging: Staging,
  pool: Pool,
  context: Context,
): Promise<EarlyCopies> {
  const assets = outputs.filter((output) => output.how === 'copy')
  const made = [...staging.early.values()].filter(({output}) => typeof output !== 'number')
  const from = [...assets.map((asset) => asset.from), ...made.map(({output}) => output as Uint8Array)]
  const stageAt = [...assets.map(({path}) => staging.reserveFor(path)), ...made.map(({staged}) => staged)]
  const [stamps = []] = await pool
    .send({verb: 'stageSome', context, tasks: [{from, stageAt, mostBytes}]})
    .catch(() => [])
  const copies: EarlyCopies = new Map()
  assets.forEach(({path}, index) => {
    const stamp = stamps[2 * index + 1]
    if (stamp) copies.set(path, {staged: stageAt[index] as string, recipe: stamps[2 * index] as Stamp, stamp})
  })
  made.forEach((early, index) => (early.output = stamps[2 * (assets.length + index) + 1] || early.output))
  return copies
}
