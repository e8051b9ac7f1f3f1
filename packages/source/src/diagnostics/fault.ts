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

/** Puts an error of the operating system into words; any other error is returned as it is. */
export function explainFailure(error: unknown): unknown {
  const reason = advice[errorCode(error) ?? '']
  if (!reason) return error
  const {dest, path} = error as {dest?: string; path?: string}
  return new Fault(`Cannot ${(dest ?? path) ? `use ${dest ?? path}` : 'write a file'}: ${reason}.`, {cause: error})
}

export function laterFormat(file: string, format: unknown, newest: number): string {
  return `${file} has format ${String(format)}, and this Modwright reads up to format ${newest}.`
}
