import {median, middle, timed, type Sample} from './measure.ts'

export const ms = (milliseconds: number): string => `${Math.round(milliseconds).toLocaleString('en')} ms`

export function row(name: string, measured: string, ratio: number, unit: string, must: number, atLeast = false): void {
  const verdict = Number.isNaN(ratio) ? '' : (atLeast ? ratio >= must : ratio <= must) ? 'met' : 'missed'
  const against = Number.isNaN(ratio) || unit === 'MB' || unit === 'ms' ? '' : `${ratio.toFixed(1)} ${unit}`
  console.log(`| ${name} | ${measured} | ${against} | ${must} ${unit} | ${verdict} |`)
}

export const startTime = (): number => median(3, () => timed(process.execPath, ['-e', '0'])).milliseconds

/** A shared machine changes its speed from minute to minute, so each run is held against the yardstick run just before it. */
export function against(
  yardstick: () => number,
  unit: string,
  name: string,
  must: number,
  runs: number,
  run: () => Sample,
): Sample {
  const ratios: number[] = []
  const sample = median(runs, () => {
    const [before, each] = [yardstick(), run()]
    ratios.push(each.milliseconds / before)
    return each
  })
  row(name, ms(sample.milliseconds), middle(ratios), unit, must)
  return sample
}

export const byStart = (name: string, must: number, runs: number, run: () => Sample): Sample =>
  against(startTime, '× start', name, must, runs, run)
