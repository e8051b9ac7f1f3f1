import type {Call, Flags} from '../options.ts'
import {colorsFor, type Colors} from './colors.ts'
import {asGithub, asJson, asSarif, type Outcome} from './machine.ts'
import {asText} from './text.ts'

/** In a format for machines, standard output holds nothing else, and the summary goes to standard error. */
export async function printMessages(
  outcome: Outcome,
  {options, version}: Call<Flags>,
  summary: (colors: Colors) => string,
): Promise<void> {
  const {format = 'text', all = false} = options
  const printers = {
    text: () => asText(outcome.messages, all, colorsFor(process.stdout)),
    json: () => asJson(outcome),
    github: () => asGithub(outcome),
    sarif: () => asSarif(outcome, version),
  }
  await new Promise((resolve) => process.stdout.write(printers[format](), resolve))
  const stream = format === 'text' ? process.stdout : process.stderr
  stream.write(`${summary(colorsFor(stream))}\n`)
}
