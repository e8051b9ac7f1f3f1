import {appendFileSync, cpSync, mkdtempSync, rmSync} from 'node:fs'
import {availableParallelism, tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {typing} from './editor.ts'
import {expansion} from './expansion.ts'
import {dropping, exploring} from './explorer.ts'
import {growth} from './growth.ts'
import {median, mod, saveToOutput, timed, timing, type Sample} from './measure.ts'
import {cloneTenfold, filesBelow, find, projectOf, systemEditor} from './projects.ts'
import {against, byStart, ms, row, startTime} from './report.ts'
import {required} from './required.ts'
import {smallMod} from './small-mod.ts'
import {textures} from './textures.ts'
import {translation} from './translation.ts'

const {values} = parseArgs({
  options: {
    only: {type: 'string'},
    retail: {type: 'string'},
    install: {type: 'string'},
    bini: {type: 'string'},
    browser: {type: 'string'},
  },
})
const corpus = process.env.MOD_CORPUS
const named = values.install ?? (corpus && path.join(corpus, 'bmod'))
const retail = values.retail ?? (corpus && path.join(corpus, 'retail'))
if (!named || !retail) {
  console.error(
    'Usage: pnpm bench --retail GAME --install MODDED_GAME [--bini PATH] [--browser PATH] [--only small|things|textures|texts|requires|growth|install|rest|editor|map]',
  )
  process.exit(2)
}
const install = path.resolve(named)
const scratch = mkdtempSync(path.join(tmpdir(), 'modwright-bench-'))
const at = (name: string): string => path.join(scratch, name)
const remove = (folder: string): void => rmSync(folder, {recursive: true, force: true})

function cold(root: string, runs: number, ...flags: string[]): Sample {
  return median(runs, () => {
    for (const name of ['dist', '.mod']) remove(path.join(root, name))
    return mod('-C', root, 'build', '--ini', 'bini', '--timings', ...flags)
  })
}

function oldWay(bini: string): number {
  const files = filesBelow(install).filter((file) => /\.ini$/i.test(file))
  const script =
    'bini=$1 from=$2 to=$3; shift 3; for file; do "$bini" "$file"; done >"$to.bini" 2>&1; cp -r "$from" "$to"'
  remove(at('old'))
  return timed('sh', ['-c', script, 'sh', bini, install, at('old'), ...files]).milliseconds
}

async function wholeInstall(plain: string): Promise<{first: Sample; watched: number}> {
  const old = (): number => (values.bini ? oldWay(path.resolve(values.bini)) : NaN)
  const first = against(old, '× old way', 'a whole install, cold `build --ini bini`', 1.5, 5, () => cold(plain, 1))
  const again = (): Sample => mod('-C', plain, 'build', '--ini', 'bini', '--timings')
  byStart('nothing changed, new process', 5, 9, again)
  const edit = systemEditor(plain)
  const afterEdit = byStart('one system edited, new process', 8, 9, () => (edit(), again()))
  const watched = await saveToOutput(['-C', plain, 'watch', '--ini', 'bini'], edit)
  row('one system edited, `watch`', ms(watched), watched / startTime(), '× start', 1.5)
  const memory = timing(first, 'peak memory')
  row('peak memory, cold', `${memory} MB`, memory, 'MB', 600)
  timings = `\nThe cold build:\n${first.said}\nAfter one edit:\n${afterEdit.said}`
  return {first, watched}
}

async function rest(plain: string, {first, watched}: {first: Sample; watched: number}): Promise<void> {
  mod('import', install, at('yaml'))
  const yaml = cold(at('yaml'), 1).milliseconds
  row('the install as YAML, cold', ms(yaml), yaml / first.milliseconds, '× cold', 3)
  const [one, two] = ['1', '2'].map((jobs) => cold(plain, 3, '--jobs', jobs).milliseconds) as [number, number]
  row('`--jobs 2` against `--jobs 1`', `${ms(two)}, ${ms(one)}`, one / two, '× faster', 1.4, true)

  cpSync(fileURLToPath(new URL('../../../examples/kestrel-by-hand', import.meta.url)), at('example'), {recursive: true})
  const card = find(at('example/src'), /station\.card\.md$/)
  const editCard = (round: number): void => appendFileSync(card, `\nLine ${round}.\n`)
  const cardTime = await saveToOutput(
    ['-C', at('example'), 'watch', '--base', path.resolve(retail as string)],
    editCard,
  )
  row('one card of the example edited, `watch`', ms(cardTime), cardTime / startTime(), '× start', 1)

  const query = ['query', 'bases', 'system=br01', '--fields', 'nickname,name,sector']
  byStart('`query`, in the project', 10, 7, () => mod('-C', plain, ...query))
  byStart('`query`, with no project', 10, 7, () => mod('-C', scratch, ...query, '--base', install))
  if (values.browser) {
    const {firstMap, search} = await exploring(plain, path.resolve(values.browser))
    row('`explore`, from its start to the first map', ms(firstMap), firstMap, 'ms', 2000)
    row('`explore`, from a key to the results of its search', ms(search), search, 'ms', 100)
  }
  byStart('`--version`', 1.3, 11, () => mod('--version'))

  const tenfold = projectOf(install, at('tenfold'), cloneTenfold)
  const large = cold(tenfold, 1)
  row(
    'tenfold systems and equipment, cold',
    ms(large.milliseconds),
    large.milliseconds / first.milliseconds,
    '× cold',
    12,
  )
  const memory = timing(large, 'peak memory')
  row('tenfold, peak memory', `${memory} MB`, memory / timing(first, 'peak memory'), '× memory', 10)
  const watchedLarge = await saveToOutput(['-C', tenfold, 'watch', '--ini', 'bini'], systemEditor(tenfold))
  row('tenfold, `watch`', ms(watchedLarge), watchedLarge / watched, '× `watch`', 2)
}

async function mapEdits(browser: string): Promise<void> {
  cpSync(fileURLToPath(new URL('../../../examples/kestrel', import.meta.url)), at('map'), {recursive: true})
  const [own = NaN, base = NaN] = await dropping(at('map'), path.resolve(retail as string), browser, [
    ['Ks01', 'Ks01_01'],
    ['Li01', 'Li01_01'],
  ])
  row('`explore --edit`, from a drop of a declared base to the map', ms(own), own, 'ms', 1000)
  row('`explore --edit`, from a drop of Manhattan to the map', ms(base), base, 'ms', 1000)
}

const wants = (...parts: string[]): boolean => values.only === undefined || parts.includes(values.only)
let timings = ''

try {
  console.log(`Node ${process.version}, ${availableParallelism()} cores. Start ${ms(startTime())}.\n`)
  console.log('| Case | Measured | Ratio | Target | |\n|---|---|---|---|---|')
  if (wants('small')) await smallMod(path.resolve(retail), at('small'))
  if (wants('things')) await expansion(path.resolve(retail), at('things'))
  if (wants('requires')) required(path.resolve(retail), at('requires'))
  if (wants('texts')) translation(at('texts'))
  if (wants('textures')) textures(at('textures'))
  if (wants('install', 'rest')) {
    const plain = projectOf(install, at('plain'))
    const measured = await wholeInstall(plain)
    if (wants('rest')) await rest(plain, measured)
  }
  if (wants('editor')) {
    const root = projectOf(install, at('edited'))
    await typing(root, find(path.join(root, 'src'), /systems\/li01\/li01\.ini$/i))
  }
  if (wants('map') && values.browser) await mapEdits(path.resolve(values.browser))
  if (wants('growth')) growth(at('growth'))
  console.log(timings)
} finally {
  remove(scratch)
}
