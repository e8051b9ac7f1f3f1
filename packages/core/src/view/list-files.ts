import path from 'node:path'
import {compareText} from '../collections.ts'

export interface Listed {
  /** From the folder, with forward slashes. */
  path: string
  isLink: boolean
}

const litter = /(^|\/)(thumbs\.db|desktop\.ini|~\$[^/]*|[^/]*~)$/i

/** The files below a folder, in a fixed order, without hidden ones and what editors and Explorer leave behind. */
export async function listFiles(folder: string, skipped: string[] = []): Promise<Listed[]> {
  const {convertPathToPattern, globbySync} = await import('globby')
  const ignore = skipped
    .map((file) => path.relative(folder, file))
    .filter((relative) => relative !== '' && !relative.startsWith('..') && !path.isAbsolute(relative))
    .map((relative) => convertPathToPattern(relative))
  const entries = globbySync('**', {
    cwd: folder,
    ignore: ['**/node_modules', '**/.*/**', ...ignore],
    onlyFiles: false,
    objectMode: true,
    followSymbolicLinks: false,
    expandDirectories: false,
  })
  return entries
    .filter(({dirent, path}) => (dirent.isFile() || dirent.isSymbolicLink()) && !litter.test(path))
    .map(({dirent, path}) => ({path, isLink: dirent.isSymbolicLink()}))
    .sort((left, right) => compareText(left.path, right.path))
}
