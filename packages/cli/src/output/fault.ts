import {colorsFor} from './colors.ts'

/** Prints a failure that is not the mod's. A stack trace helps only us, so it needs MOD_DEBUG. */
export async function printFault(thrown: unknown, asJson: boolean): Promise<void> {
  const error = (await import('@modwright/source/internal')).explainFailure(thrown)
  const isExpected = error instanceof Error && error.name === 'Fault'
  const message = isExpected
    ? error.message
    : `Modwright has a bug: ${String(error)}. Please report it; MOD_DEBUG=1 shows more.`
  process.stderr.write(`${colorsFor(process.stderr).red('mod:')} ${message}\n`)
  if (process.env.MOD_DEBUG) console.error(error)
  if (asJson)
    process.stdout.write(
      `${JSON.stringify({messages: [{severity: 'error', rule: 'fault', message}], written: [], removed: []})}\n`,
    )
}
