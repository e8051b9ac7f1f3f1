import {readFileSync} from 'node:fs'
import path from 'node:path'
import {findIgnoringCase, snapshotOf, statOf, worldOf, type Session} from '@modwright/core/internal'
import {logPlaces} from '@modwright/deploy/internal'
import {assertFreelancer} from '@modwright/game-freelancer/internal'
import {LogReader, gameLog, gameProgram, type LogLine} from '@modwright/game-freelancer/internal/lookup'
import {Fault, decodeText, limits, remember, splitLines} from '@modwright/source/internal'
import {hasProject, installOf, openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {colorsFor} from '../output/colors.ts'
import {printable} from '../output/table.ts'
import {figure, plural} from '../output/text.ts'

export async function logReaderOf(
  call: Call<Flags>,
  project: Session | undefined,
): Promise<{reader: LogReader; codePage: number; program?: string}> {
  const snapshot = project ? await snapshotOf(project, []) : await installOf(call)
  assertFreelancer(snapshot.game)
  // A text's key has its owner's nickname, and stays in the lock when the owner goes.
  const formerNames = project ? (await worldOf(project)).lock.all().flatMap(({key}) => key.split('/')[1] ?? []) : []
  const reader = new LogReader({snapshot, world: await snapshot.world()}, formerNames)
  return {reader, codePage: snapshot.settings.codePage, program: snapshot.files.view.get(gameProgram)?.source?.file}
}

export function logText({text, notes}: LogLine, times = 1): string {
  const {dim, green} = colorsFor(process.stdout)
  const repeats = times > 1 ? dim(` (${figure(times)} times)`) : ''
  return [printable(text) + repeats, ...notes.map((note) => `  ${green(printable(note))}`), ''].join('\n')
}

function findLog({cwd, args: [named]}: Call<Flags>, program: string | undefined): string {
  const places = named === undefined ? logPlaces(gameLog, program) : [path.resolve(cwd, named)]
  const file = places.map((place) => findIgnoringCase(place)).find((each) => each && statOf(each)?.isFile())
  if (!file) throw new Fault(`There is no ${places[0]}.${named ? '' : ' Start the game once, or name its FLSpew.txt.'}`)
  if ((statOf(file)?.size ?? 0) > limits.parsedFileBytes)
    throw new Fault(`${file} has more than 64 MB. Copy its end into a new file.`)
  return file
}

export async function log(call: Call<Flags>): Promise<number> {
  const project = hasProject(call) ? openProject(call) : undefined
  try {
    const {reader, codePage, program} = await logReaderOf(call, project)
    const file = findLog(call, program)
    const counted = new Map<string, LogLine & {times: number}>()
    for (const written of splitLines(decodeText(readFileSync(file), codePage).text)) {
      const line = reader.read(written)
      if (line.text !== '') remember(counted, line.text, () => ({...line, times: 0})).times++
    }
    const lines = [...counted.values()].filter(({isNoise}) => !isNoise || call.options.all)
    const dropped = [...counted.values()].reduce(
      (sum, {isNoise, times}) => sum + (isNoise && !call.options.all ? times : 0),
      0,
    )
    const leftOut =
      dropped > 0 ? ` Left out: ${plural(dropped, 'line')} that a sound game logs too; --all shows them.` : ''
    process.stdout.write(
      call.options.format === 'json'
        ? `${JSON.stringify({file, lines: lines.map(({text, times, notes}) => ({text, times, notes})), dropped})}\n`
        : `${lines.map((line) => logText(line, line.times)).join('')}Read ${file}.${leftOut}\n`,
    )
    return 0
  } finally {
    await project?.close()
  }
}
