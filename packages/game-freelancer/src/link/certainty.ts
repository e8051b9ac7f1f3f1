import type {ScannedFile, World} from '@modwright/core/internal'
import {allKinds} from '../schema/all-kinds.ts'
import {kindsBelow, setsDefinedBy} from '../schema/lineage.ts'
import {startupFile} from '../schema/roots.ts'

/** What cannot be known, because a file is missing or unreadable. Nothing that is unknown may be called wrong. */
export class Certainty {
  /** Whether the mod and its base make a whole game, so that a file which is not there is truly missing. */
  readonly seesWholeGame: boolean
  readonly unreadable: ScannedFile[]
  private readonly kinds = new Set<string>()
  private readonly sets = new Set<string>()
  private readonly partly: {sets: Set<string>; words: Set<string>}[] = []

  constructor(world: World) {
    this.seesWholeGame = world.base !== 'missing' && world.view.get(startupFile) !== undefined
    const absent = new Set(world.view.get(startupFile) ? [] : Object.keys(allKinds))
    for (const {reach, from} of world.missing) {
      // What the base itself lacks, the game lacks too.
      if (world.base === 'none' || world.base === 'missing' || from?.owns(reach.place)) absent.add(reach.kind)
    }
    // A patch with nothing to change shows only what it adds.
    for (const {unit, kinds} of world.files.values()) if (!unit.source) for (const kind of kinds) absent.add(kind)
    for (const kind of absent) for (const below of kindsBelow(kind)) absent.add(below)

    this.unreadable = [...world.files.values()].filter(({facts}) => facts.unreadable)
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
