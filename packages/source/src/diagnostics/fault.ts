import {existsSync, mkdtempSync, rmdirSync} from 'node:fs'
import {dirname, join} from 'node:path'

/** The call or the machine is at fault, not the mod. The message is complete and meant for the user. */
export class Fault extends Error {
  override name = 'Fault'

  /** For a command that cannot go on while the project's own files have these errors. */
  static of(messages: {file: string; line?: number | undefined; reason: string}[]): Fault {
    return new Fault(messages.map(({file, line, reason}) => `${file}:${line}: ${reason}`).join('\n'))
  }
}

const advice: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the disk cannot hold a file this large',
  EROFS: 'the folder is read-only',
  EACCES: 'permission is denied',
  EBUSY: 'another program has it open. If the game is running, close it',
  EPERM: 'it is read-only, or another program has it open. If the game is running, close it',
  ENOTDIR: 'a file is in the place of one of its folders',
  EEXIST: 'a file is in the place of a folder',
  EISDIR: 'it is a folder',
  ENOENT: 'it does not exist',
}

export function errorCode(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined
}

const isDenial = (error: unknown): boolean => ['EPERM', 'EACCES'].includes(errorCode(error) ?? '')

/** Windows has one code for a file that is in use and for a folder that is not ours, so only a try can tell. */
export function lackOfRights(error: unknown, file: string): Fault | undefined {
  if (!isDenial(error)) return undefined
  let folder = dirname(file)
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder)
  try {
    rmdirSync(mkdtempSync(join(folder, '.modwright-')))
    return undefined
  } catch (cause) {
    if (!isDenial(cause)) return undefined
    const why = 'A folder under Program Files needs administrator rights.'
    const fix = 'Work on a copy in a folder of your own, such as C:\\Games, or run the command as administrator.'
    return new Fault(`You have no right to write in ${folder}. ${why} ${fix}`, {cause: error})
  }
}

/** Puts an error of the operating system into words; any other error is returned as it is. */
export function explainFailure(error: unknown): unknown {
  const reason = advice[errorCode(error) ?? '']
  if (!reason) return error
  const {dest, path, syscall} = error as {dest?: string; path?: string; syscall?: string}
  // A file that cannot be read is there; one that could not be made is not.
  const isWrite = path && (syscall === 'open' ? !existsSync(path) : syscall !== 'scandir')
  const denied = isWrite ? lackOfRights(error, dest ?? path) : undefined
  if (denied) return denied
  return new Fault(`Cannot ${(dest ?? path) ? `use ${dest ?? path}` : 'write a file'}: ${reason}.`, {cause: error})
}

export function laterFormat(file: string, format: unknown, newest: number): string {
  return `${file} has format ${String(format)}, and this Modwright reads up to format ${newest}.`
}
