import type {Progress} from '@modwright/core'

const labels: Record<Progress['stage'], string> = {
  wait: 'Waiting for another build of this mod',
  discover: 'Finding files',
  scan: 'Reading',
  link: 'Checking',
  emit: 'Writing',
  publish: 'Moving into place',
}

const eraseLine = '\r\x1b[K'

/** One line that rewrites itself, on a terminal only. Elsewhere just a wait is worth a word. */
export function progressLine(stream = process.stderr): {show(progress: Progress): void; clear(): void} {
  const isLive = stream.isTTY && process.env.TERM !== 'dumb'
  let shown: {stage: string; at: number} | undefined
  return {
    show({stage, done, total}) {
      if (shown?.stage === stage && (!isLive || performance.now() - shown.at < 60)) return
      shown = {stage, at: performance.now()}
      if (isLive) stream.write(`${eraseLine}${labels[stage]}${total ? ` ${done}/${total}` : '…'}`)
      else if (stage === 'wait') stream.write(`${labels.wait}…\n`)
    },
    clear() {
      if (isLive && shown) stream.write(eraseLine)
      shown = undefined
    },
  }
}
