import {addsNew, isBlank, quote, shape, type Place, type Placed, type Shape} from '@modwright/source/internal'
import type {Matcher} from '../disk/globs.ts'
import type {RequiredMod} from '../game/mods.ts'

/** One entry of `requires:`. */
export interface Requirement {
  name: string
  place: Place
  path?: Placed<string> | undefined
  version?: Placed<string> | undefined
  vars?: Record<string, Placed<string>> | undefined
  overrides?: Placed<string>[] | undefined
}

/** Both become parts of file names, and Windows keeps a few names for its devices. */
export const namePattern = /^(?!(con|prn|aux|nul|com\d|lpt\d)(\.|$))[a-z0-9][\w.-]*$/i
export const nameShape = shape.matching(namePattern, 'a name of letters, digits, dots, dashes and underscores')

const word = shape.placed(shape.text)
const longForm = shape.fields({path: word, version: word, vars: shape.mapOf(word), overrides: shape.listOf(word)})

export const requiresShape: Shape<Requirement[]> = (node, complain) => {
  if (node.kind !== 'map' && !isBlank(node))
    return complain(node.place, '`requires` lists mods by their names.', 'Write `ember: {path: ../ember}` below it.')
  const seen = new Set<string>()
  return shape.pairs(node, complain)?.flatMap(({key, value}): Requirement | [] => {
    const name = nameShape(key, complain)?.toLowerCase()
    if (name !== undefined && !addsNew(seen, name)) complain(key.place, `${quote(key.text)} is required twice.`)
    const given = value.kind === 'scalar' && !isBlank(value) ? {path: word(value, complain)} : longForm(value, complain)
    return name === undefined ? [] : {name, place: key.place, ...given}
  })
}

/** By a required mod's name: its plugins that may run. */
export const allowedPluginsShape = shape.placed(shape.mapOf(shape.placed(shape.listOf(word))))

/** The sources of one mod. */
export interface SourceFolders {
  root: string
  src: string
  /** The folders that lie over `src` with the present vars, lowest first. */
  overlays: string[]
  isExcluded: Matcher
  isCopied: Matcher
}

/** A required mod, as it has been found. */
export interface FoundMod extends SourceFolders {
  mod: RequiredMod
  version: string | undefined
  /** Stands for all of its files, wherever they are. */
  hash: string
  /** The folder or the archive that the project reads it from. */
  origin: string
  /** What lies in its folder and is no source. */
  skipped: string[]
}
