import type {Landmark, Location, Place} from '@modwright/source/internal'
import type {Source} from '../disk/source.ts'
import type {Format} from './format.ts'
import type {Viewed} from './job.ts'
import type {Origin} from './origin.ts'
import type {Settings} from './settings.ts'
import type {Unit, View} from './view.ts'

/** One file of the game, as the mod leaves it. */
export interface GameFile {
  readonly unit: Unit
  readonly format: Format
  /** What the game loads it as; none if nothing loads it. */
  readonly kinds: string[]
  /** Its tree, with all its layers, which nobody may change. It throws `MustWait` until one that is async has been read. */
  view(): Viewed
  sourceAt(place: Place): Source
  /** For a line that a plugin has written. */
  originAt(place: Place): Origin | undefined
  /** Whether the mod has written what stands there. In a patched file, most lines are still the base's. */
  owns(place: Place): boolean
  landmarkAt(place: Place): Landmark | undefined
  locate(place: Place): Location
  /** As in `DATA/x.ini:12`. */
  describe(place: Place): string
}

/** A game whose files are read when they are asked for. */
export interface GameFiles {
  readonly settings: Settings
  readonly view: View
  /** `kind` is what the game loads it as, for where no walk has found that out. */
  file(path: string, kind?: string): GameFile | undefined
}

export class MustWait extends Error {
  constructor(readonly until: Promise<unknown>) {
    super('A file was asked for before its workbook or its plugins were ready.')
  }
}

/** Does work that reads files, and starts it again whenever it had to wait for one. */
export async function patiently<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await work()
    } catch (error) {
      if (!(error instanceof MustWait)) throw error
      await error.until
    }
  }
}
