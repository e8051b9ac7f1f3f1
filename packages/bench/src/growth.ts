import {mkdirSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {mod, program, timed} from './measure.ts'
import {ms, row} from './report.ts'

const times = (count: number, line: (index: number) => string): string =>
  Array.from({length: count}, (_, index) => `${line(index)}\n`).join('')
const goods = (count: number, more: (index: number) => string = () => ''): string =>
  times(count, (index) => `[Good]\nnickname = good_${index}\ncategory = commodity\nprice = 1${more(index)}`)
const good = (index: number | string): string => `{Good: {nickname: good_${index}}}`
const [base, source, patch] = ['base/DATA/goods.ini', 'src/DATA/goods.ini', 'src/DATA/goods.ini.patch.yaml']
const patched = (count: number, change: (index: number) => string): Record<string, string> => ({
  [base]: goods(count),
  [patch]: times(count, change),
})

/** Inputs whose cost could grow faster than they do. */
const cases: Record<string, (count: number) => Record<string, string>> = {
  edits: (count) => patched(count, (index) => `- {edit: ${good(index)}, set: {price: 2}}`),
  'edits from a table': (count) => ({
    [base]: goods(count),
    [patch]: `- each: t.csv\n  make:\n    edit:\n      Good:\n        nickname: good_$(n)\n    set: {price: 2}`,
    'src/DATA/t.csv': `n\n${times(count, String)}`,
  }),
  'additions with `after`': (count) =>
    patched(count, (index) => `- {add: {Good: {nickname: new_${index}, category: commodity}}, after: ${good(index)}}`),
  removals: (count) => patched(count, (index) => `- remove: ${good(index)}`),
  'lines appended to one section': (count) =>
    patched(count, (index) => `- {edit: ${good(0)}, append: {addon: [none, internal, ${index}]}}`),
  'edits that match nothing': (count) => patched(count, (index) => `- {edit: ${good(`x${index}`)}, set: {price: 2}}`),
  'unknown names': (count) => ({[source]: goods(count, (index) => `\nhull = good_x${index}`)}),
  'unknown keys in one section': (count) => ({
    [source]: goods(1, () => `\n${times(count, (index) => `prize${index % 9} = 1`)}`),
  }),
  'lost headers': (count) => ({[source]: `[Good]\n${goods(count).replaceAll('[Good]\n', '')}`}),
  'names taken from the base': (count) => ({
    [base]: goods(count),
    'base/DATA/more.ini': goods(count, (index) => `\nhull = good_${index}`).replaceAll('nickname = ', '$&more_'),
    [source]: goods(count).replaceAll('good_', 'other_'),
  }),
  'texts in one section': (count) => ({
    [`${source}.yaml`]: `- Good:\n    nickname: a\n    ids_name:\n${times(count, (index) => `      - !name Text ${index}`)}`,
  }),
}

/** These are also released as a script for the mod manager. */
const scripted = ['edits', 'additions with `after`']

const labels = ['the same, released with `flmm: edits`', 'that release, imported']

function timesOf(root: string, files: Record<string, string>, isScripted: boolean): number[] {
  rmSync(root, {recursive: true, force: true})
  const all = {
    'mod.yaml': 'name: growth\ngame: freelancer\nbase: base\nflmm: edits\n',
    'base/EXE/freelancer.ini': '[Data]\ngoods = goods.ini\ngoods = more.ini\n',
    ...files,
  }
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(path.dirname(path.join(root, name)), {recursive: true})
    writeFileSync(path.join(root, name), text)
  }
  const built = timed(process.execPath, [program, '-C', root, 'build', '--no-cache', '--format', 'json'], [0, 1])
  if (!isScripted) return [built.milliseconds]
  mod('-C', root, 'check', '--update-baseline')
  const released = mod('-C', root, 'release')
  const imported = mod('-C', root, 'import', 'release/growth.zip.flmod', 'again', '--base', 'base')
  return [built, released, imported].map(({milliseconds}) => milliseconds)
}

export function growth(root: string): void {
  for (const [name, filesOf] of Object.entries(cases)) {
    const timesAt = (count: number): number[] => timesOf(root, filesOf(count), scripted.includes(name))
    const smalls = timesAt(5000)
    for (const [index, large] of timesAt(20_000).entries()) {
      const small = smalls[index] as number
      row(labels[index - 1] ?? `5,000 and 20,000 ${name}`, `${ms(small)}, ${ms(large)}`, large / small, '× the time', 5)
    }
  }
}
