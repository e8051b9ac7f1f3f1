import {query, type GameFile, type GameFiles, type World} from '@modwright/core/internal'
import type {IniRoot} from '@modwright/plugin-ini/internal'
import {gamePath, startOf} from '../engine/game-path.ts'
import {words} from '../engine/words.ts'
import {guessKind} from '../schema/guess-kind.ts'
import {kindsBelow, loadersOf} from '../schema/lineage.ts'
import {roots, routeTablesBeside, startupFile} from '../schema/roots.ts'
import {schemaFor} from '../schema/schema.ts'
import type {SectionRecord} from './record.ts'
import {allSectionsIn, groupsOf, sectionsIn, sectionsNamed, type Group} from './sections.ts'

export const isWalked = (game: GameFiles): game is World => 'filesOf' in game

/** With no freelancer.ini, only their sections tell what the files are. */
function lookingLike(game: GameFiles, kind: string): string[] {
  const schema = schemaFor(game.settings.options)
  const isOfKind = (path: string): boolean => guessKind(game.file(path)?.view().tree as IniRoot, schema) === kind
  return [...game.view.units.keys()].filter((path) => path.endsWith('.ini') && isOfKind(path))
}

/** Follows just the lines that lead to one kind, where no walk has followed them all. */
const reachedFiles = query((game: GameFiles, kind: string): GameFile[] => {
  const fixed = roots(game.view).flatMap((root) => (root.kind === kind ? root.path : []))
  const named = loadersOf(kind)
    .filter((loader) => loader.kind !== kind && !kindsBelow(kind).has(loader.kind))
    .flatMap(({kind, section, key, index, reaches}) =>
      sectionsOf(game, kind, section).flatMap((each) =>
        each.all(key, index).map(({text, file}) => gamePath(startOf(reaches.from, file.unit.path), text)),
      ),
    )
  const tables = kind === 'paths' ? filesOf(game, 'universe').flatMap(({unit}) => routeTablesBeside(unit.path)) : []
  const known = [...fixed, ...named, ...tables.map(({path}) => path)]
  const paths = known.length > 0 || game.view.get(startupFile) ? known : lookingLike(game, kind)
  return [...new Set(paths.flatMap((path) => game.file(path, kind) ?? []))]
})

const filesOf = (game: GameFiles, kind: string): readonly GameFile[] =>
  isWalked(game) ? game.filesOf(kind) : reachedFiles(game, kind)

const sectionsOf = query((game: GameFiles, kind: string, name?: string, key?: string): SectionRecord[] =>
  filesOf(game, kind).flatMap((file) => sectionsIn(file, name, key)),
)

const groupsIn = query((game: GameFiles, kind: string, names: string) =>
  filesOf(game, kind).flatMap((file) => groupsOf(sectionsNamed(file, words(names)), words(names)[0] ?? '')),
)

const indexOf = query((game: GameFiles, kind: string, name: string | undefined, key: string) => {
  const last = sectionsOf(game, kind, name, undefined).toReversed()
  return new Map(last.map((record) => [record.get(key)?.key, record]))
})

/**
 * The merged game, as all ask about it: rules, generators, the atlas and the editor. Each answer is worked out when it is
 * first needed, and kept while it holds. Names of sections and keys are in lower case.
 */
export class GameModel {
  constructor(readonly game: GameFiles) {}

  /** In the order that the game loads them. */
  filesOf(kind: string): readonly GameFile[] {
    return filesOf(this.game, kind)
  }

  /** As `sectionsIn`, over all files of a kind. */
  sections(kind: string, name?: string, key?: string): readonly SectionRecord[] {
    return sectionsOf(this.game, kind, name, key)
  }

  /** Whatever their names are. */
  allSections(kind: string): SectionRecord[] {
    return this.filesOf(kind).flatMap((file) => allSectionsIn(file))
  }

  /** `names` are those of the head and of the members that are wanted. */
  groups(kind: string, names: string): readonly Group[] {
    return groupsIn(this.game, kind, names)
  }

  /** The first section of that name, or of any, whose `key` has the token's value. */
  find(
    kind: string,
    name: string | undefined,
    token: {key: string} | undefined,
    key = 'nickname',
  ): SectionRecord | undefined {
    return token && indexOf(this.game, kind, name, key).get(token.key)
  }
}
