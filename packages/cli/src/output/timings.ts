import type {Progress} from '@modwright/core'

/** Adds up how long each stage takes. What comes before the first is the start of the process. */
export function stopwatch(): {note(progress: Progress): void; table(): string} {
  const spent = new Map<string, number>()
  let current = {stage: 'start', since: 0}
  const enter = (stage: string): void => {
    const now = performance.now()
    spent.set(current.stage, (spent.get(current.stage) ?? 0) + now - current.since)
    current = {stage, since: now}
  }
  return {
    note: ({stage}) => enter(stage),
    table() {
      enter('end')
      const row = (label: string, amount: number, unit: string): string =>
        `${label.padEnd(12)}${amount.toFixed(0).padStart(7)} ${unit}\n`
      const stages = [...spent].map(([stage, milliseconds]) => row(stage, milliseconds, 'ms'))
      return stages.join('') + row('peak memory', process.resourceUsage().maxRSS / 1024, 'MB')
    },
  }
}
