import path from 'node:path'
import type {DiskIndex} from '../disk/disk-index.ts'
import {findIgnoringCase} from '../disk/paths.ts'
import {statOf} from '../disk/stamp.ts'

export const languagePattern = /^[a-z]{2,3}([_-][a-z\d]{2,8})*$/i

/** `pt-br` and `pt_BR` are one language, and gettext spells it the second way. */
export function spellLanguage(code: string): string {
  return code
    .toLowerCase()
    .replaceAll('-', '_')
    .replace(/_[a-z]{2}$/, (region) => region.toUpperCase())
}

/** What its speakers call it. */
export function languageName(code: string): string {
  const tag = code.replaceAll('_', '-')
  try {
    return new Intl.DisplayNames([tag, 'en'], {type: 'language'}).of(tag) ?? code
  } catch {
    return code
  }
}

export const languageFolder = (root: string): string =>
  findIgnoringCase(path.join(root, 'lang')) ?? path.join(root, 'lang')

/** The files in a project's `lang/`, by their languages. */
export function cataloguesIn(root: string, disk: DiskIndex): Map<string, string> {
  const folder = languageFolder(root)
  const codes = (statOf(folder)?.isDirectory() ? disk.list(folder) : []).flatMap(
    (entry) => /^f(.*)\.po$/i.exec(entry)?.[0].slice(1) ?? [],
  )
  return new Map(
    codes
      .sort()
      .flatMap((name) =>
        languagePattern.test(name.slice(0, -3)) ? [[spellLanguage(name.slice(0, -3)), path.join(folder, name)]] : [],
      ),
  )
}
