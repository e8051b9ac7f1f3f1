import {remember} from '../collections.ts'
import type {Format} from '../game.ts'
import type {Source} from '../messages/message.ts'
import type {Scan} from '../scan/cache.ts'
import type {Facts} from '../scan/facts.ts'
import type {Request} from '../scan/scanner.ts'
import {byteOf, lineOf, type Place, sourceOf} from '../text/place.ts'
import type {Unit} from '../view/view.ts'
import type {LinkFinding} from './world.ts'

export interface Spot {
  file: ScannedFile
  place: Place
}

export interface Definition extends Spot {
  /** As written. */
  name: string
  /** In lower case. */
  key: string
}

/** A file with its facts. It never changes: an edit makes a new one. */
export class ScannedFile {
  readonly unit: Unit
  readonly format: Format
  /** What the game loads it as; none if nothing loads it. */
  readonly kinds: string[]
  /** The sets in which it defines names. */
  readonly sets: string[]
  private defined: Map<string, Definition[]> | undefined
  private named: Map<string, Set<string>> | undefined
  private found: LinkFinding[] | undefined

  constructor(
    {unit, format, kinds}: Request,
    readonly scan: Scan,
    readonly cacheKey: string,
  ) {
    this.unit = unit
    this.format = format
    this.kinds = kinds
    this.sets = Object.keys(scan.facts.defines)
  }

  get facts(): Facts {
    return this.scan.facts
  }

  /** What scanning it has found. */
  get findings(): readonly LinkFinding[] {
    return (this.found ??= this.facts.findings.map((finding) => ({...finding, file: this})))
  }

  definitions(set: string): readonly Definition[] {
    return remember((this.defined ??= new Map()), set, () => {
      const {names = [], places = []} = this.facts.defines[set] ?? {}
      return names.map((name, index) => ({name, key: name.toLowerCase(), file: this, place: places[index] as Place}))
    })
  }

  /** The names that it defines in a set, in lower case. */
  keys(set: string): ReadonlySet<string> {
    return remember((this.named ??= new Map()), set, () => new Set(this.definitions(set).map(({key}) => key)))
  }

  sourceAt(place: Place): Source {
    const {source, patch} = this.unit
    const index = sourceOf(place)
    return (index === 0 ? (source ?? patch) : index === 1 ? patch : this.facts.parts[index - 2]) as Source
  }

  /** Whether the author wrote what stands there. In a patched file, most lines are still the base's. */
  owns(place: Place): boolean {
    return this.unit.own && this.sourceAt(place).own
  }

  /** As in `DATA/x.ini:12`. */
  describe(place: Place): string {
    const {name} = this.sourceAt(place)
    const byte = byteOf(place)
    return byte !== undefined ? `${name}, byte ${byte}` : lineOf(place) > 0 ? `${name}:${lineOf(place)}` : name
  }
}
