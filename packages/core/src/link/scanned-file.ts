import type {Format} from '../game.ts'
import type {Source} from '../messages/message.ts'
import type {Scan} from '../scan/cache.ts'
import type {Facts} from '../scan/facts.ts'
import type {Request} from '../scan/scanner.ts'
import {byteOf, lineOf, sourceOf, type Place} from '../text/place.ts'
import type {Unit} from '../view/view.ts'

export interface Spot {
  file: ScannedFile
  place: Place
}

export class ScannedFile {
  readonly unit: Unit
  readonly format: Format
  /** What the game loads it as; none if nothing loads it. */
  readonly kinds: string[]
  /** The lines that name it. */
  readonly loaders: Spot[] = []

  constructor(
    {unit, format, kinds}: Request,
    readonly scan: Scan,
  ) {
    this.unit = unit
    this.format = format
    this.kinds = kinds
  }

  get facts(): Facts {
    return this.scan.facts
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
