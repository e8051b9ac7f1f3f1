import {convert as convertFile, type ConvertOptions} from '@modwright/game-freelancer/internal'
import path from 'node:path'
import type {Call, Flags} from '../options.ts'
import {printMessages} from '../output/print-result.ts'

export async function convert(call: Call<Flags & ConvertOptions & {codepage?: number}>): Promise<number> {
  const {
    cwd,
    args: [input = '', output = ''],
    options,
  } = call
  const {messages, form} = await convertFile(path.resolve(cwd, input), path.resolve(cwd, output), {
    ...options,
    codePage: options.codepage,
  })
  const failed = messages.some(({fatal}) => fatal)
  await printMessages({messages, written: failed ? [] : [output], removed: []}, call, () =>
    failed ? `${output} was not written.` : `Wrote ${output} as ${form}.`,
  )
  return failed ? 1 : 0
}
