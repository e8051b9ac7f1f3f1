import path from 'node:path'
import {findIgnoringCase, type Session} from '@modwright/core/internal'
import {LogFollower, logPlaces, recordedCrash, runGame} from '@modwright/deploy/internal'
import {assertFreelancer} from '@modwright/game-freelancer/internal'
import {gameLog, gameProgram} from '@modwright/game-freelancer/internal/lookup'
import {Fault} from '@modwright/source/internal'
import {openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {colorsFor} from '../output/colors.ts'
import {progressLine} from '../output/progress.ts'
import {explainCrash, readCrash} from './explain-crash.ts'
import {buildAndInstall, gameFolder} from './install.ts'
import {logReaderOf, logText} from './log.ts'

/** Prints the game's log while it runs, each line once. */
async function watchGame(
  call: Call<Flags>,
  project: Session,
  program: string,
  args: string[],
): Promise<number | string> {
  const {reader, codePage} = await logReaderOf(call, project)
  const logs = logPlaces(gameLog, program).map((file) => new LogFollower(file, codePage))
  const seen = new Set<string>()
  process.stdout.write(`Starting ${program}. Its log follows.\n`)
  return runGame(program, args, logs, (written) => {
    const line = reader.read(written)
    if (line.text !== '' && !line.isNoise && !seen.has(line.text)) process.stdout.write(logText(line))
    seen.add(line.text)
  })
}

export async function play(call: Call<Flags>): Promise<number> {
  const dashes = process.argv.indexOf('--')
  const gameArgs = dashes < 0 ? [] : process.argv.slice(dashes + 1)
  const [given, stray] = call.args.slice(0, call.args.length - gameArgs.length)
  if (stray !== undefined)
    throw new Fault(
      'Name one game. Put quotes around a path with spaces, and `--` before what the game is to be given.',
    )
  const progress = progressLine()
  let isBuilding = true
  const project = openProject(call, (step) => isBuilding && progress.show(step))
  try {
    const config = await project.withSoundConfig(undefined, (sound) => Promise.resolve(sound))
    assertFreelancer(config.game)
    const named = given ?? (config.base.folders.length === 1 ? config.base.folders[0] : undefined)
    if (named === undefined) throw new Fault('Name the game to play in, as in `mod play C:/Games/Freelancer`.')
    const game = await gameFolder(call.cwd, named)
    const program = findIgnoringCase(path.join(game, gameProgram))
    if (!program) throw new Fault(`${game} has no ${gameProgram} to start. Nothing was installed.`)
    const status = await buildAndInstall(call, project, named, progress.clear)
    if (status !== 0) return status
    isBuilding = false
    const started = Date.now()
    const end = await watchGame(call, project, program, gameArgs)
    const say = (text: string): unknown => process.stdout.write(`${text}\n`)
    if (end === 0) return (say('The game has ended. The mod stays installed until `mod uninstall`.'), 0)
    if (end === 1)
      return (
        say('The game has ended with status 1. It does so when it is running already, or its licence is declined.'),
        1
      )
    const {red} = colorsFor(process.stdout)
    say(
      red(
        `The game has crashed, or was stopped (${typeof end === 'number' ? `code 0x${(end >>> 0).toString(16)}` : end}).`,
      ),
    )
    const recorded = await recordedCrash(program, started)
    const crash = recorded === undefined ? undefined : readCrash(recorded)
    if (recorded) say(`Windows says that it happened at ${recorded}.\n`)
    else say('No record of it was found. If the Event Viewer names a module and an offset, give them to `mod explain`.')
    if (crash) await explainCrash(crash, [...config.rules.values()], project, call.options.all)
    return 1
  } finally {
    await project.close()
  }
}
