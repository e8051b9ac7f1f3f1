import {mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {gameNameOf, isWithin, listFiles, realPath, statOf} from '@modwright/core/internal'
import {
  decodeFile,
  Fault,
  locationOf,
  locationText,
  LooseFiles,
  Message,
  type Converter,
  type ConvertOptions,
} from '@modwright/source/internal'
import {games, toolsOf} from '../games.ts'
import {findRoot} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {printMessages} from '../output/print-result.ts'
import {printable} from '../output/table.ts'
import {plural} from '../output/text.ts'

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

type ConvertCall = Call<Flags & ConvertOptions & {game?: string; codepage?: number}>

async function convertFile(call: ConvertCall, from: string, to: string, form = call.options.to): ReturnType<Converter> {
  const {game, codepage} = call.options
  const tools = await toolsOf(game ?? gameOf(call, from, to))
  return tools.convert(from, to, {...call.options, to: form, codePage: codepage})
}

/** The files of a folder that can take each form. */
const takers: Record<string, RegExp> = {
  yaml: /\.(ini|thn)$/i,
  text: /\.(ini|thn)(\.ya?ml)?$/i,
  bini: /\.ini(\.ya?ml)?$/i,
  bytecode: /\.thn(\.ya?ml)?$/i,
}

async function convertFolder(call: ConvertCall, from: string, to: string): Promise<number> {
  const [, output = ''] = call.args
  const form = call.options.to ?? 'yaml'
  const taker = takers[form]
  if (!taker) throw new Fault(`A folder can become ${Object.keys(takers).join(', ')}, but not ${form}.`)
  if (output === '-') throw new Fault('A folder cannot be printed. Name a folder to write it to.')
  if (isWithin(realPath(from), realPath(to))) throw new Fault(`${to} lies inside ${from}, which is only to be read.`)
  const [messages, written]: [Message[], string[]] = [[], []]
  const files = listFiles(from).filter((each) => taker.test(each.path))
  for (const {path: name, file} of files) {
    const target = form === 'yaml' ? `${name}.yaml` : name.replace(/\.ya?ml$/i, '')
    const result = await convertFile(call, file, path.join(to, target), form)
    messages.push(...result.messages)
    if (!result.messages.some(({fatal}) => fatal)) written.push(path.join(output, target))
  }
  const left = files.length - written.length
  await printMessages(
    {messages, written, removed: []},
    call,
    () =>
      `Wrote ${plural(written.length, 'file')} to ${output} as ${form}.${left > 0 ? ` ${plural(left, 'file')} could not be converted.` : ''}`,
  )
  return left > 0 ? 1 : 0
}

/** Standard output holds the file alone, so messages go to standard error. */
async function print(call: ConvertCall, from: string): Promise<number> {
  const folder = mkdtempSync(path.join(tmpdir(), 'modwright-'))
  try {
    const target = path.join(folder, /\.ya?ml$/i.test(from) ? path.basename(from).replace(/\.ya?ml$/i, '') : 'out.yaml')
    const {messages} = await convertFile(call, from, target)
    for (const message of messages)
      process.stderr.write(`${printable(`${locationText(locationOf(message))}: ${message.reason}`)}\n`)
    if (messages.some(({fatal}) => fatal)) return 1
    process.stdout.write(readFileSync(target))
    return 0
  } finally {
    rmSync(folder, {recursive: true, force: true})
  }
}

export async function convert(call: ConvertCall): Promise<number> {
  const [input = '', output = ''] = call.args
  const [from, to] = [path.resolve(call.cwd, input), path.resolve(call.cwd, output)]
  if (statOf(from)?.isDirectory()) return convertFolder(call, from, to)
  if (output === '-') return print(call, from)
  const {messages, form} = await convertFile(call, from, to)
  const failed = messages.some(({fatal}) => fatal)
  await printMessages({messages, written: failed ? [] : [output], removed: []}, call, () =>
    failed ? `${output} was not written.` : `Wrote ${output} as ${form}.`,
  )
  return failed ? 1 : 0
}
