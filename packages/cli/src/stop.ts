let next = exitNow

function exitNow(): void {
  process.stderr.write('\nmod: Stopped. No file is half written.\n')
  process.exit(130)
}

/** Node runs a handler only between synchronous steps, and files are moved into place in one such step. */
export function catchStops(): void {
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => next())
}

/** For a command whose normal end is Ctrl-C. A second one does not wait. */
export function onStop(stop: () => void): void {
  next = () => {
    next = exitNow
    stop()
  }
}
