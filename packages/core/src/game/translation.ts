import type {Diagnostic} from '@modwright/source/internal'
import type {ModName} from './mods.ts'
import type {Amendments, World} from './world.ts'

/** A text as a translator gets it. */
export interface Translatable {
  /** As the author wrote it. */
  text: string
  /** What it is, as in `the name of the base Em01_01`. By this a text is known again when it has been reworded. */
  about: string
  /** As in `src/a.things.yaml:12`. */
  where: string | undefined
  /** The required mod that it comes from, or `theGame`. */
  owner: ModName
}

/** No mod can have this name. */
export const theGame = 'the game'

export interface Translated {
  text: string
  /** On its line of its catalogue. */
  report(diagnostic: Omit<Diagnostic, 'place'>): void
}

/** The catalogues of one language. */
export interface Dictionary {
  /** Whether any of the game's own texts is translated. */
  readonly coversGame: boolean
  /** What is not found is counted as missing, unless it `mayLack`. */
  find(text: string, owner: ModName, mayLack?: boolean): Translated | undefined
  /** For slow work whose result follows from its key. */
  remember(key: string, work: () => Promise<string | undefined>): Promise<string | undefined>
}

/** What a game does with translations. They change nothing but the words of texts, so they come after link. */
export interface Translator {
  textsOf(world: World, withGame: boolean): Translatable[]
  translate(world: World, amendments: Amendments, dictionary: Dictionary): Promise<Amendments>
}
