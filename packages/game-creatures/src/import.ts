import {isDeepStrictEqual} from 'node:util'
import {type FileSet, haveSameBytes, type Importer, type NewFiles, readFound} from '@modwright/core/internal'
import {VFile} from 'vfile'
import {changed, changesBetween, chemistryOf, leadOf, type Tables} from './chemistry.ts'
import {sourceOfKind} from './formats.ts'
import {sourceYaml} from './sources.ts'
import {type GameFile, gameFileNamed, gameFiles, nameFiles, readTable} from './tables.ts'

/** A damaged file gives no table. It is kept as it is, and the check that follows tells of it. */
function tablesIn(files: FileSet | undefined, codePage: number | undefined): Tables {
  const present = gameFiles.flatMap((kind) => {
    const found = files?.get(kind.toLowerCase())
    return found ? [[kind, readTable(kind, new VFile({value: readFound(found), data: {codePage}}))]] : []
  })
  return Object.fromEntries(present) as Tables
}

export const importer: Importer = {
  isWrapper: (_, inside) => inside.some(gameFileNamed),

  run(mod, base, {keep, codePage}) {
    const [own, below] = [tablesIn(keep ? undefined : mod, codePage), tablesIn(base, codePage)]
    const before = chemistryOf(below)
    // A file of the mod is believed before any of the base.
    const after = {...chemistryOf({...below, ...own}), names: chemistryOf(leadOf(own) ? own : below).names}
    const changes = changesBetween(before, after)
    const rebuilt = changed(before, [...changes.chemicals, ...changes.themes], () => undefined)
    const says = (kind: GameFile): boolean => {
      const {names = [], isFiltered, themes} = own[kind] ?? {}
      if (kind === 'themes.str') return isDeepStrictEqual(themes, rebuilt.themes)
      return (
        !!own[kind] &&
        (isFiltered ? names.every((name) => after.names.includes(name)) : isDeepStrictEqual(names, after.names))
      )
    }

    const files: NewFiles = {}
    const replaced = new Set<GameFile | undefined>()
    for (const [source, kinds] of [
      ['chemicals', nameFiles],
      ['themes', ['themes.str']],
    ] as const) {
      const present = kinds.filter((kind) => kind in own)
      // Files that disagree, or have bytes that are not understood, stay as they are.
      if (present.length === 0 || !present.every((kind) => says(kind) && !own[kind]?.rest?.length)) continue
      if (changes[source].length > 0 || !base) files[`src/${sourceOfKind[source]}`] = sourceYaml(changes[source])
      for (const kind of present) replaced.add(kind)
    }
    for (const [key, {path, file}] of mod) {
      const same = base?.get(key)
      if (!replaced.has(gameFileNamed(key)) && !(same && haveSameBytes(file, same.file)))
        files[`src/${path}`] = {copyOf: file}
    }
    return {files, header: {}, messages: []}
  },
}
