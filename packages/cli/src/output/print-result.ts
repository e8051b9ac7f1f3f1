import type {Result} from '@modwright/core'
import type {Call, Flags} from '../options.ts'
import {colorsFor} from './colors.ts'
import {asGithub, asJson, asSarif} from './machine.ts'
import {summaryOf, type Run} from './summary.ts'
import {asText} from './text.ts'

/** In a format for machines, standard output holds nothing else, and the summary goes to standard error. */
export async function printResult(result: Result, {options, version}: Call<Flags>, run: Run): Promise<void> {
  const {format = 'text', all = false} = options
  const printers = {
    text: () => asText(result.messages, all, colorsFor(process.stdout)),
    json: () => asJson(result),
    github: () => asGithub(result),
    sarif: () => asSarif(result, version),
  }
  await new Promise((resolve) => process.stdout.write(printers[format](), resolve))
  const stream = format === 'text' ? process.stdout : process.stderr
  stream.write(`${summaryOf(result, options, run, colorsFor(stream))}\n`)
}
