import type {Built, Source} from '@modwright/core/internal'
import {compareText} from '@modwright/source/internal'
import {sha256Of} from '../archive/checksum.ts'
import type {Entries} from '../archive/write-zip.ts'

/** SHA-256 by path. */
export type Sums = Record<string, string>

export const manifestFormat = 1

export function inOrder(entries: Entries): Entries {
  return entries.toSorted(([left], [right]) => compareText(left, right))
}

export function sumsOf(entries: Entries): Sums {
  return Object.fromEntries(inOrder(entries).map(([name, file]) => [name, sha256Of(file)]))
}

/** Every file of the base that was read or copied. Which of them shaped an output is not known, so all count. */
function baseFiles({world, outputs}: Built): Entries {
  const read = [...world.files.values(), ...(world.before?.files.values() ?? [])].map(({unit}) => unit)
  const sources = [...read, ...outputs.map(({path}) => world.view.get(path))].map((unit) => unit?.source)
  // An archive stands once for all the files in it.
  const nameOf = ({name, member}: Source): string => (member ? name.slice(0, name.indexOf('/')) : name)
  return [...new Map(sources.flatMap((source) => (source && !source.own ? [[nameOf(source), source.file]] : [])))]
}

export function manifestOf(built: Built, tool: string): {files: Sums; base: Sums} & Record<string, unknown> {
  const {about, settings} = built.config
  return {
    format: manifestFormat,
    tool,
    name: about.name,
    version: about.version,
    forms: settings.forms,
    files: sumsOf(built.files),
    base: sumsOf(baseFiles(built)),
  }
}
