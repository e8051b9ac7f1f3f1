import {cpSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {firstDiagnostics} from './editor.ts'
import {mod, timing, type Sample} from './measure.ts'
import {find} from './projects.ts'
import {byStart, row} from './report.ts'

/** The example on the retail game, which is what most users' mods are like. */
export async function smallMod(retail: string, root: string): Promise<void> {
  cpSync(fileURLToPath(new URL('../../../examples/kestrel-by-hand', import.meta.url)), root, {recursive: true})
  const run = (...args: string[]): Sample => mod('-C', root, ...args, '--base', retail)
  const first = byStart('the example on retail, first build', 18, 7, () => {
    for (const name of ['dist', '.mod']) rmSync(path.join(root, name), {recursive: true, force: true})
    return run('build', '--timings')
  })
  byStart('the same, `mod release`', 20, 7, () => run('release'))
  const system = find(path.join(root, 'src'), /ks01\.ini\.yaml$/)
  byStart('the same, one system edited, new process', 7, 7, () => {
    const zone = `- Zone: {nickname: Zone_${process.hrtime.bigint()}, pos: [0, 0, 0], shape: SPHERE, size: 9}\n`
    writeFileSync(system, zone + readFileSync(system, 'utf8'))
    return run('build')
  })
  const memory = timing(first, 'peak memory')
  row('the same, peak memory', `${memory} MB`, memory, 'MB', 200)
  await firstDiagnostics(root, system, retail)
}
