import {readFileSync, statSync} from 'node:fs'
import {limits, type Message} from '@modwright/source/internal'
import {readMember, type Member} from '../disk/zip-members.ts'

export type NewFiles = Record<string, string | Uint8Array | {copyOf: string}>

/** What is known of a mod, for its `mod.yaml`. */
export type Header = Partial<Record<'version' | 'author' | 'description' | 'codepage' | 'ini', string | undefined>> & {
  /** The game's own keys. */
  options?: Record<string, string | undefined> | undefined
  /** Further lines, as YAML. */
  more?: string
}

/** The files of a game or a mod, by lower-case path. */
export type FileSet = Map<string, FoundFile>

export interface FoundFile {
  path: string
  file: string
  /** Where it lies in `file`, if that is an archive of the base. */
  member?: Member
}

/** A file that is too large to be parsed reads as empty. */
export function readFound({file, member}: FoundFile): Buffer {
  if ((member ?? statSync(file)).size > limits.parsedFileBytes) return Buffer.alloc(0)
  return member ? readMember(file, member) : readFileSync(file)
}

export interface Imported {
  /** By path from the project's folder. */
  files: NewFiles
  header: Header
  messages: Message[]
  /** How many edits of its scripts were carried out. */
  appliedEdits?: number
  /** Whether the project's default build lacks an edit. */
  isDamaged?: boolean
}

/** What an import could not carry over. Each build warns while the project has this file. */
export const unappliedFile = 'unapplied-edits.xml'

export interface ImportSettings {
  /** Convert nothing. */
  keep: boolean
  codePage: number | undefined
  /** It is to be combined with other mods, so a source should say no more than what it changes. */
  isRequired?: boolean
}

export interface Importer {
  /** Whether an archive's only folder, which holds these names, is the mod's own and no folder of the game. All are in lower case. */
  isWrapper(name: string, inside: string[]): boolean
  run(mod: FileSet, base: FileSet | undefined, options: ImportSettings): Imported
}
