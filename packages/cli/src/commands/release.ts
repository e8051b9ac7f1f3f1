import path from 'node:path'
import {Fault} from '@modwright/core'
import {buildProject, statOf, type Built} from '@modwright/core/internal'
import {releaseNotes, verifyRelease, writeRelease, ZipThread, type Difference} from '@modwright/deploy/internal'
import {checkOptions, openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {printMessages} from '../output/print-result.ts'
import {progressLine} from '../output/progress.ts'
import {summaryOf} from '../output/summary.ts'
import {printable} from '../output/table.ts'
import {plural} from '../output/text.ts'

export async function release(call: Call<Flags & {verify?: string}>): Promise<number> {
  const {cwd, version, options} = call
  const released = options.verify && path.resolve(cwd, options.verify)
  if (released && !statOf(released)?.isFile()) throw new Fault(`There is no file ${released}.`)
  const thread = released ? undefined : new ZipThread()
  const progress = progressLine()
  const project = openProject({...call, options: {...options, cache: false}}, progress.show)
  const folder = options.out === undefined ? path.join(project.root, 'release') : path.resolve(cwd, options.out)
  let written: string[] = []
  let notes: string[] = []
  let differences: Difference[] = []

  async function use(built: Built): Promise<void> {
    if (released) differences = await verifyRelease(built, version, released)
    else [written, notes] = [await writeRelease(built, version, folder, thread), await releaseNotes(built)]
  }

  try {
    const building = {...checkOptions(options), full: options.full, frozen: true}
    const result = await buildProject(project, building, {use, temporary: true, forRelease: true}).finally(
      progress.clear,
    )
    const out = options.out ?? 'release'
    await printMessages({...result, written, differences: released ? differences : undefined}, call, (colors) => {
      if (result.status !== 0) return summaryOf(result, options, {out, milliseconds: performance.now()}, colors)
      if (!released) {
        const files = written.map((name) => `  ${path.join(out, name)}\n`).join('')
        return `${files}${notes.map((note) => `${colors.bold('note')} ${printable(note)}\n`).join('')}${colors.green('Released')} ${plural(result.written.length, 'file')}.`
      }
      if (differences.length === 0) return `${colors.green('Verified')}: these sources give ${options.verify}.`
      const lines = differences.map(({file, how}) => `  ${file} ${how}\n`).join('')
      return `${lines}${colors.red('Not verified')}: these sources do not give ${options.verify}.`
    })
    return differences.length > 0 ? 1 : result.status
  } finally {
    await project.close()
  }
}
