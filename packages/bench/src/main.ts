import {appendFileSync, cpSync, mkdtempSync, rmSync} from 'node:fs'
import {availableParallelism, tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {exploring} from './explorer.ts'
import {median, mod, saveToOutput, timed, timing, type Sample} from './measure.ts'
import {cloneTenfold, filesBelow, find, projectOf, systemEditor} from './projects.ts'

const {values} = parseArgs({options: {install: {type: 'string'}, bini: {type: 'string'}, browser: {type: 'string'}}})
const corpus = process.env.MOD_CORPUS
const named = values.install ?? (corpus && path.join(corpus, 'bmod'))
if (!named) {
  console.error('Usage: pnpm bench --install GAME_FOLDER [--bini PATH_OF_BINITOOLS_BINI] [--browser PATH_OF_CHROMIUM]')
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
  return median(3, () => {
    remove(at('old'))
    return timed('sh', ['-c', script, 'sh', bini, install, at('old'), ...files])
  }).milliseconds
}

function row(name: string, measured: string, ratio: number, unit: string, must: number, atLeast = false): void {
  const verdict = Number.isNaN(ratio) ? '' : (atLeast ? ratio >= must : ratio <= must) ? 'met' : 'missed'
  const against = Number.isNaN(ratio) || unit === 'MB' || unit === 'ms' ? '' : `${ratio.toFixed(1)} ${unit}`
  console.log(`| ${name} | ${measured} | ${against} | ${must} ${unit} | ${verdict} |`)
}

const ms = (milliseconds: number): string => `${Math.round(milliseconds).toLocaleString('en')} ms`

try {
  const start = median(21, () => timed(process.execPath, ['-e', '0'])).milliseconds
  const byStart = (name: string, time: number, must: number): void => row(name, ms(time), time / start, '× start', must)
  const old = values.bini ? oldWay(path.resolve(values.bini)) : NaN
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores. Start ${ms(start)}; old way ${values.bini ? ms(old) : 'not run'}.\n`,
  )
  console.log('| Case | Measured | Ratio | Target | |\n|---|---|---|---|---|')

  const plain = projectOf(install, at('plain'))
  const first = cold(plain, 3)
  row('cold `build --ini bini`', ms(first.milliseconds), first.milliseconds / old, '× old way', 1.5)
  mod('import', install, at('yaml'))
  const yaml = cold(at('yaml'), 1).milliseconds
  row('the same, imported as YAML', ms(yaml), yaml / first.milliseconds, '× cold', 3)

  const again = (): Sample => mod('-C', plain, 'build', '--ini', 'bini')
  byStart('nothing changed, new process', median(9, again).milliseconds, 5)
  const edit = systemEditor(plain)
  const afterEdit = median(5, () => {
    edit()
    return again()
  })
  byStart('one system edited, new process', afterEdit.milliseconds, 8)
  const watched = await saveToOutput(['-C', plain, 'watch', '--ini', 'bini'], edit)
  byStart('one system edited, `watch`', watched, 1.5)

  cpSync(fileURLToPath(new URL('../../../examples/kestrel', import.meta.url)), at('example'), {recursive: true})
  const card = find(at('example/src'), /station\.card\.md$/)
  const editCard = (round: number): void => appendFileSync(card, `\nLine ${round}.\n`)
  byStart(
    'one card of the example edited, `watch`',
    await saveToOutput(['-C', at('example'), 'watch', '--base', install], editCard),
    1,
  )
  const query = ['query', 'bases', 'system=br01', '--fields', 'nickname,name,sector']
  byStart('`query`, in the project', median(7, () => mod('-C', plain, ...query)).milliseconds, 10)
  byStart('`query`, with no project', median(7, () => mod('-C', scratch, ...query, '--base', install)).milliseconds, 10)
  if (values.browser) {
    const {firstMap, search} = await exploring(plain, path.resolve(values.browser))
    row('`explore`, from its start to the first map', ms(firstMap), firstMap, 'ms', 2000)
    row('`explore`, from a key to the results of its search', ms(search), search, 'ms', 100)
  }
  byStart('`--version`', median(21, () => mod('--version')).milliseconds, 1.3)
  const memory = timing(first, 'peak memory')
  row('peak memory, cold', `${memory} MB`, memory, 'MB', 600)

  const [one, two] = [cold(plain, 3, '--jobs', '1'), cold(plain, 3, '--jobs', '2')]
  row(
    '`--jobs 2` against `--jobs 1`',
    `${ms(two.milliseconds)}, ${ms(one.milliseconds)}`,
    one.milliseconds / two.milliseconds,
    '× faster',
    1.4,
    true,
  )

  const tenfold = projectOf(install, at('tenfold'), cloneTenfold)
  const large = cold(tenfold, 1)
  row(
    'tenfold systems and equipment, cold',
    ms(large.milliseconds),
    large.milliseconds / first.milliseconds,
    '× cold',
    12,
  )
  row(
    'tenfold, peak memory',
    `${timing(large, 'peak memory')} MB`,
    timing(large, 'peak memory') / memory,
    '× memory',
    10,
  )
  const watchedLarge = await saveToOutput(['-C', tenfold, 'watch', '--ini', 'bini'], systemEditor(tenfold))
  row('tenfold, `watch`', ms(watchedLarge), watchedLarge / watched, '× `watch`', 2)
  console.log(`\nThe cold build:\n${first.said}\nAfter one edit:`)
  edit()
  console.log(mod('-C', plain, 'build', '--ini', 'bini', '--timings').said)
} finally {
  remove(scratch)
}
