import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {createInterface} from 'node:readline'
import {setTimeout as sleep} from 'node:timers/promises'
import {fileURLToPath} from 'node:url'

export const program = fileURLToPath(new URL('../../cli/bin/mod.js', import.meta.url))

export interface Sample {
  milliseconds: number
  /** What it wrote to standard error. */
  said: string
}

export function timed(command: string, args: string[], statuses = [0]): Sample {
  const start = performance.now()
  const {status, stdout, stderr} = spawnSync(command, args, {encoding: 'utf8', maxBuffer: 2 ** 28})
  if (!statuses.includes(status ?? -1))
    throw new Error(`${command} ${args.slice(0, 6).join(' ')} failed:\n${stdout}${stderr}`)
  return {milliseconds: performance.now() - start, said: stderr}
}

export function mod(...args: string[]): Sample {
  return timed(process.execPath, [program, ...args])
}

export const middle = (times: number[]): number =>
  times.sort((left, right) => left - right)[times.length >> 1] as number

/** The run of middle length. */
export function median(runs: number, run: (round: number) => Sample): Sample {
  const samples = Array.from({length: runs}, (_, round) => run(round))
  return samples.sort((left, right) => left.milliseconds - right.milliseconds)[runs >> 1] as Sample
}

/** A row of `--timings`. */
export function timing({said}: Sample, label: string): number {
  return Number(new RegExp(`^${label} +(\\d+)`, 'm').exec(said)?.[1])
}

/** The median time from a save until `mod watch` says that the output is written. */
export async function saveToOutput(args: string[], save: (round: number) => void): Promise<number> {
  const child = spawn(process.execPath, [program, ...args], {stdio: ['ignore', 'pipe', 'inherit']})
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  async function built(): Promise<void> {
    const said: unknown[] = []
    for (let line = await lines.next(); !/ Built /.test(String(line.value)); line = await lines.next()) {
      said.push(line.value)
      if (line.done || /failed/.test(line.value)) throw new Error(`mod ${args.join(' ')} failed:\n${said.join('\n')}`)
    }
  }
  try {
    await built()
    const times: number[] = []
    for (let round = 0; round < 7; round++) {
      await sleep(round === 0 ? 2000 : 300)
      const start = performance.now()
      save(round)
      await built()
      times.push(performance.now() - start)
    }
    return middle(times)
  } finally {
    if (child.kill()) await once(child, 'exit')
  }
}
