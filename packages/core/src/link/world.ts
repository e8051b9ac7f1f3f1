import {pushTo} from '../collections.ts'
import type {Base} from '../config/find-base.ts'
import type {Settings} from '../config/settings.ts'
import type {Finding} from '../messages/finding.ts'
import type {Step, Walk} from '../scan/walk.ts'
import type {View} from '../view/view.ts'
import type {ScannedFile, Spot} from './scanned-file.ts'

export interface Definition extends Spot {
  /** As written. */
  name: string
}

export interface LinkFinding extends Finding {
  /** Absent when it is about the project as a whole. */
  file?: ScannedFile
  /**
   * Other lines that have a part in the fault. When the finding stands on a line of the base, which the author cannot
   * change, it moves to the first of these that is the mod's, unless the base has the same fault by itself.
   */
  blame?: Spot[]
  /** Works out `fix`, which can take a search, and is not needed for a finding that is never shown. */
  suggest?: () => string | undefined
}

export type Reporter = (finding: LinkFinding) => void

/** The game as the mod leaves it: every file's facts, and the names that they define. */
export class World {
  readonly files: ReadonlyMap<string, ScannedFile>
  readonly missing: readonly Step[]
  private readonly byKind = new Map<string, ScannedFile[]>()
  private readonly sets = new Map<string, Map<string, Definition[]>>()

  constructor(
    {files, missing}: Walk,
    readonly view: View,
    readonly settings: Settings,
    /** `itself` when this is the base alone, looked at to learn which faults it already had. */
    readonly base: Base['state'] | 'itself',
    /** The base by itself, if the mod changes any file of it. */
    readonly before?: World,
  ) {
    this.files = files
    this.missing = missing
    for (const file of files.values()) for (const kind of file.kinds) pushTo(this.byKind, kind, file)
  }

  file(path: string): ScannedFile | undefined {
    return this.files.get(path.toLowerCase())
  }

  filesOf(kind: string): readonly ScannedFile[] {
    return this.byKind.get(kind) ?? []
  }

  /** A set's definitions by lower-case name, each list in load order. */
  names(set: string): ReadonlyMap<string, readonly Definition[]> {
    let table = this.sets.get(set)
    if (table) return table
    table = new Map()
    for (const file of this.files.values()) {
      const defined = file.facts.defines[set]
      if (!defined) continue
      for (const [index, name] of defined.names.entries()) {
        pushTo(table, name.toLowerCase(), {name, file, place: defined.places[index] as number})
      }
    }
    this.sets.set(set, table)
    return table
  }

  find(set: string, name: string): readonly Definition[] {
    return this.names(set).get(name.toLowerCase()) ?? []
  }
}
