import {sha256Of} from '@modwright/core/internal'
import type {Built, Source, Unit} from '@modwright/core/internal'
import {compareText} from '@modwright/source/internal'
import type {Entries} from '../archive/write-zip.ts'

/** SHA-256 by path. */
export type Sums = Record<string, string>

export const manifestFormat = 1

export function inOrder(entries: Entries): Entries {
  return entries.toSorted(([left], [right]) => compareText(left, right))
}

/** `known` has the sums of some files already. */
export function sumsOf(entries: Entries, known?: Map<string, string>): Sums {
  return Object.fromEntries(inOrder(entries).map(([name, file]) => [name, known?.get(file) ?? sha256Of(file)]))
}

/** An archive stands once for all the files in it. */
function asEntries(units: Iterable<Unit | undefined>): Entries {
  const nameOf = ({name, member}: Source): string => (member ? name.slice(0, name.indexOf('/')) : name)
  const sources = [...units].flatMap((unit) => (unit?.source && !unit.source.own ? unit.source : []))
  return [...new Map(sources.map((source) => [nameOf(source), source.file]))]
}

/** The files of the base that can shape an output: those that are patched or copied, and those that the rest of the game is found through. */
export function baseFiles({world, outputs}: Built): Entries {
  const read = [...world.files.values(), ...(world.before?.files.values() ?? [])].filter(({format}) => !format.isLeaf)
  return asEntries([...read.map(({unit}) => unit), ...outputs.map(({path}) => world.view.get(path))])
}

/** The present sums of the files that a manifest lists for its base, whichever the release that wrote it chose. */
export function baseSumsFor({world}: Built, listed: Sums): Sums {
  const entries = asEntries([...world.view.units.values(), ...(world.before?.view.units.values() ?? [])])
  return sumsOf(entries.filter(([name]) => Object.hasOwn(listed, name)))
}

export function manifestOf(
  built: Built,
  tool: string,
  known?: Map<string, string>,
): {files: Sums; base: Sums} & Record<string, unknown> {
  const {about, settings, required, language} = built.config
  return {
    format: manifestFormat,
    tool,
    name: about.name,
    version: about.version,
    language: language === about.language ? undefined : language,
    forms: settings.forms,
    vars: settings.vars,
    requires:
      required.length > 0
        ? required.map(({mod: {name, vars}, version, hash}) => ({name, version, hash, vars}))
        : undefined,
    files: sumsOf(built.files, known),
    base: sumsOf(baseFiles(built), known),
  }
}
