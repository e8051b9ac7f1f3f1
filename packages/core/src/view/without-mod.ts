import {compareText} from '@modwright/source/internal'
import {originalOf, readRecord} from '../disk/install-record.ts'
import type {Listed} from '../disk/list-files.ts'

/** The files of a game as they were before a mod was installed, so that a patch is never applied twice. */
export function withoutInstalledMod(game: string, listed: Listed[]): Listed[] {
  const installed = [...(readRecord(game)?.files ?? [])]
  if (installed.length === 0) return listed
  const ours = new Set(installed.map(([name]) => name.toLowerCase()))
  const originals = installed
    .filter(([, {original}]) => original !== null)
    .map(([name]) => ({path: name, file: originalOf(game, name), isLink: false}))
  return [...listed.filter(({path}) => !ours.has(path.toLowerCase())), ...originals].sort((left, right) =>
    compareText(left.path, right.path),
  )
}
