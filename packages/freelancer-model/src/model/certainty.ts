import {query, type ScannedFile, type World} from '@modwright/core/internal'
import {allKinds} from '../schema/all-kinds.ts'
import {kindsBelow, setsDefinedBy} from '../schema/lineage.ts'
import {startupFile} from '../schema/roots.ts'

/** A patch with nothing to change shows only what it adds. */
const kindsOfBarePatches = query((world: World) =>
  [...world.files.values()].filter(({unit}) => !unit.source).flatMap(({kinds}) => kinds),
)

const hasStartupFile = query((world: World) => world.view.get(startupFile) !== undefined)

/** What cannot be known, because a file is missing or unreadable. Nothing that is unknown may be called wrong. */
export class Certainty {
  /** Whether the mod and its base make a whole game, so that a file which is not there is truly missing. */
  readonly seesWholeGame: boolean
  readonly unreadable: readonly ScannedFile[]
  private readonly kinds = new Set<string>()
  private readonly sets = new Set<string>()
  private readonly partly: {sets: Set<string>; words: Set<string>}[] = []

  constructor(world: World) {
    this.seesWholeGame = world.base !== 'missing' && hasStartupFile(world) && !world.lacksDeclarations
    const absent = new Set(hasStartupFile(world) && !world.lacksDeclarations ? [] : Object.keys(allKinds))
    for (const {kind, isOwn} of world.missing) {
      // What the base itself lacks, the game lacks too.
      if (world.base === 'none' || world.base === 'missing' || isOwn) absent.add(kind)
    }
    for (const kind of kindsOfBarePatches(world)) absent.add(kind)
    for (const kind of absent) for (const below of kindsBelow(kind)) absent.add(below)

    this.unreadable = world.unreadableFiles()
    for (const {kinds, facts} of this.unreadable) {
      const words = facts.unreadable?.words
      for (const kind of kinds) {
        this.kinds.add(kind)
        for (const below of kindsBelow(kind)) absent.add(below)
        if (words) this.partly.push({sets: setsDefinedBy(kind), words: new Set(words)})
        else absent.add(kind)
      }
    }
    for (const kind of absent) {
      this.kinds.add(kind)
      for (const set of setsDefinedBy(kind)) this.sets.add(set)
    }
  }

  /** Whether every file of these kinds was read. */
  hasAll(...kinds: string[]): boolean {
    return kinds.every((kind) => !this.kinds.has(kind))
  }

  /** Whether a file that was not read could define this lower-case name. */
  mayDefine(set: string, name: string): boolean {
    return (
      this.sets.has(set) ||
      this.partly.some(({sets, words}) => sets.has(set) && name.split(' ').every((word) => words.has(word)))
    )
  }
}

export const certaintyOf = query((world: World) => new Certainty(world))
