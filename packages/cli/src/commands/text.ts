import path from 'node:path'
import {extractTexts, statOf, writeAtomically} from '@modwright/core/internal'
import {assertFreelancer, Catalogue, compare, exported, rendered, type Entry} from '@modwright/game-freelancer/internal'
import {lookAt, openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {colorsFor} from '../output/colors.ts'
import {plural} from '../output/text.ts'

const mostShown = 50

async function catalogueOf(call: Call<Flags>, install?: string): Promise<Catalogue> {
  const {game, world, lock} = await lookAt(call, install)
  assertFreelancer(game)
  return new Catalogue(world, lock)
}

const indented = (text: string, mark = ' '): string =>
  text
    .replace(/[\0-\x09\x0b-\x1f\x7f-\x9f]/g, ' ')
    .trimEnd()
    .replace(/^/gm, `${mark} `)

function print(call: Call<Flags>, data: unknown, blocks: string[], summary: string): number {
  const shown = call.options.all ? blocks : blocks.slice(0, mostShown)
  const more = shown.length < blocks.length ? ` The first ${shown.length} are shown; --all shows the rest.` : ''
  process.stdout.write(
    `${call.options.format === 'json' ? JSON.stringify(data) : [...shown, summary + more].join('\n\n')}\n`,
  )
  return 0
}

export async function exportTexts(call: Call<Flags>): Promise<number> {
  const [file] = call.args
  const {entries} = await catalogueOf(call)
  const text = exported(entries, /\.ya?ml$/i.test(file ?? '') ? 'yaml' : 'flie')
  if (file !== undefined) writeAtomically(path.resolve(call.cwd, file), text)
  process.stdout.write(file === undefined ? text : `Wrote ${plural(entries.size, 'text')} to ${file}.\n`)
  return 0
}

export async function diff(call: Call<Flags>): Promise<number> {
  const {bold, green, red} = colorsFor(process.stdout)
  const other = call.args[0] && path.resolve(call.cwd, call.args[0])
  const catalogue = await catalogueOf(call)
  const after = !other
    ? undefined
    : statOf(other)?.isDirectory()
      ? (await catalogueOf(call, other)).entries
      : catalogue.ofFile(other)
  const {unchanged, changed, added} = after
    ? compare(catalogue.entries, after)
    : compare(catalogue.before, catalogue.entries)
  const heading = (state: string, {table, id}: Entry): string => bold(`${state} ${table} ${id}`)
  const blocks = [
    ...changed.map(({before, after}) => {
      // A change of style alone shows only in the RDL.
      const show = rendered(before) === rendered(after) ? ({value}: Entry) => value : rendered
      return [heading('changed', after), red(indented(show(before), '-')), green(indented(show(after), '+'))].join('\n')
    }),
    ...added.map((entry) => `${heading('new', entry)}\n${green(indented(rendered(entry), '+'))}`),
  ]
  const data = {
    unchanged,
    changed: changed.map(({before, after: {id, table, value}}) => ({id, table, before: before.value, after: value})),
    new: added,
  }
  return print(call, data, blocks, `${unchanged} unchanged, ${changed.length} changed, ${added.length} new.`)
}

export async function search(call: Call<Flags>): Promise<number> {
  const {bold, dim} = colorsFor(process.stdout)
  const texts = (await catalogueOf(call)).search(call.args)
  const blocks = texts.map(({table, id, text, users}) => {
    const more = users.length > 5 ? `, and ${users.length - 5} more` : ''
    const used = users.length > 0 ? `Used at ${users.slice(0, 5).join(', ')}${more}.` : 'No INI file names it.'
    return `${bold(`${table} ${id}`)}\n${indented(text)}\n${dim(`  ${used}`)}`
  })
  return print(call, {texts}, blocks, `${plural(texts.length, 'text')} found.`)
}

export async function extract(call: Call<Flags & {also?: string[]}>): Promise<number> {
  const project = openProject(call)
  const extracted = await extractTexts(project, call.args[0] ?? '', call.options.also ?? []).finally(() =>
    project.close(),
  )
  const {
    file,
    isWritten,
    counts: {texts, translated, fuzzy, obsolete},
  } = extracted
  const kept = obsolete > 0 ? ` It keeps ${plural(obsolete, 'translation')} that nothing needs now.` : ''
  const summary = `${isWritten ? `Wrote ${file}` : `${file} is up to date`}: ${plural(texts, 'text')}, ${translated} translated, ${fuzzy} to look over, ${texts - translated - fuzzy} to do.${kept}`
  return print(call, extracted, [], summary)
}
