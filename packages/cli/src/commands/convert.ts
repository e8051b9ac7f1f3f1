import path from 'node:path'
import {gameNameOf} from '@modwright/core/internal'
import {LooseFiles, decodeFile, type ConvertOptions} from '@modwright/source/internal'
import {games, toolsOf} from '../games.ts'
import {findRoot} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {printMessages} from '../output/print-result.ts'

/** Flux has numbered keys, and values that start with a scheme. YAML that was converted from it says so. */
const looksLikeFlux =
  /^# game: iwar2\b|^[\t -]*'[\w ]+\[\d*\]':|^[\t\w ]+\[\d*\][\t ]*=|[=:-][\t ]*['"]?(ini|lws|map):\//m

/** By the files themselves where they can tell, and otherwise that of the project here. */
function gameOf(call: Call<unknown>, input: string, output: string): string {
  if ([input, output].some((name) => /\.str$|chemicals\.txt$/i.test(name))) return 'creatures'
  if (!/\.(ini|ya?ml)$/i.test(input) || /\.(thn|text)\.ya?ml$/i.test(input)) return 'freelancer'
  const {text} = decodeFile(new LooseFiles().open(input))
  const isFlux =
    !text.startsWith('BINI') && (looksLikeFlux.test(text) || gameNameOf(findRoot(call.cwd), games) === 'iwar2')
  return isFlux ? 'iwar2' : 'freelancer'
}

export async function convert(
  call: Call<Flags & ConvertOptions & {game?: string; codepage?: number}>,
): Promise<number> {
  const {
    cwd,
    args: [input = '', output = ''],
    options,
  } = call
  const [from, to] = [path.resolve(cwd, input), path.resolve(cwd, output)]
  const tools = await toolsOf(options.game ?? gameOf(call, from, to))
  const {messages, form} = await tools.convert(from, to, {
    ...options,
    codePage: options.codepage,
  })
  const failed = messages.some(({fatal}) => fatal)
  await printMessages({messages, written: failed ? [] : [output], removed: []}, call, () =>
    failed ? `${output} was not written.` : `Wrote ${output} as ${form}.`,
  )
  return failed ? 1 : 0
}
