import {spawn} from 'node:child_process'
import {readSync} from 'node:fs'
import path from 'node:path'
import {withOpenFile} from '@modwright/core/internal'
import {Fault, errorCode} from '@modwright/source/internal'
import type {LogFollower} from './game-log.ts'

function needsWine(program: string): boolean {
  const start = Buffer.alloc(2)
  withOpenFile(program, (descriptor) => readSync(descriptor, start))
  return process.platform !== 'win32' && start.toString() === 'MZ'
}

const betweenLooks = 200

/** Starts a game from its own folder, and hands on its log until it ends. Gives its exit code, or the signal that ended it. */
export function runGame(
  program: string,
  args: string[],
  logs: LogFollower[],
  onLine: (line: string) => void,
): Promise<number | string> {
  const [command = '', ...before] = needsWine(program) ? ['wine', program] : [program]
  const look = (isLast: boolean): void => logs.flatMap((log) => log.newLines(isLast)).forEach((line) => onLine(line))
  const cannotStart = (cause: unknown): Fault => {
    const why =
      command === 'wine' && errorCode(cause) === 'ENOENT'
        ? 'it is a Windows program, and there is no `wine` on the PATH'
        : errorCode(cause) === 'EACCES'
          ? 'permission is denied. If it is set to run as administrator, so must this command be'
          : `the system gave ${errorCode(cause)}`
    return new Fault(`The mod is installed, but ${program} could not be started: ${why}.`, {cause})
  }
  let timer: NodeJS.Timeout | undefined
  return new Promise<number | string>((resolve, reject) => {
    const game = spawn(command, [...before, ...args], {cwd: path.dirname(program), stdio: 'ignore'})
    timer = setInterval(look, betweenLooks, false)
    game.on('error', reject)
    game.on('exit', (code, signal) => resolve(code ?? signal ?? 0))
  })
    .catch((cause: unknown) => Promise.reject(cannotStart(cause)))
    .finally(() => {
      clearInterval(timer)
      look(true)
    })
}
