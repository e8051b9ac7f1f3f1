import {posix} from 'node:path'
import {quote} from '@modwright/source/internal'
import type {PatchOptions} from './patch/apply-patch.ts'
import type {IniRoot} from './tree.ts'

/** Where `from` may lead: a path from the game's folder, from this file's, or from the top folder that this file is in. */
function pathsMeantBy(written: string, here: string): string[] {
  const relative = written.replaceAll('\\', '/').replace(/(\.patch)?\.ya?ml$/i, '')
  const folders = ['.', posix.dirname(here), here.split('/')[0] ?? '.']
  return [...new Set(folders.map((folder) => posix.join(folder, relative)))]
}

/** Makes `sectionsOf` for a job of a build. */
export function sectionsBeside<Job extends {path: string; hasErrors: boolean; other(path: string): Job | undefined}>(
  job: Job,
  read: (other: Job) => IniRoot | undefined,
): NonNullable<PatchOptions['sectionsOf']> {
  return (written) => {
    const paths = /\.ini\b/i.test(written) ? pathsMeantBy(written, job.path) : []
    const other = paths.reduce<Job | undefined>((found, path) => found ?? job.other(path), undefined)
    if (!other)
      return {
        problem: `There is no INI file ${quote(written)}.`,
        fix: "The path counts from the game's folder, or from this file's. A base must be set.",
      }
    const root = read(other)
    return root && !other.hasErrors
      ? root.children
      : {problem: `Nothing can be copied from ${other.path}: it has errors, or needs a workbook.`}
  }
}
