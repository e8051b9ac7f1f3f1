import {readFileSync} from 'node:fs'
import {
  byteOf,
  lastAtMost,
  lineOf,
  locationText,
  remember,
  sourceOf,
  type Landmark,
  type Location,
  type Place,
} from '@modwright/source/internal'
import {VFile} from 'vfile'
import type {Source} from '../disk/source.ts'
import type {Facts} from '../game/facts.ts'
import type {Format} from '../game/format.ts'
import type {Definition, LinkDiagnostic, ScannedFile} from '../game/scanned-file.ts'
import type {Unit} from '../game/view.ts'
import type {CacheEntry} from './cache.ts'
import type {Request} from './request.ts'

/** A file with its entry in the cache. */
export class CachedFile implements ScannedFile {
  readonly unit: Unit
  readonly format: Format
  readonly kinds: string[]
  readonly sets: string[]
  private defined: Map<string, Definition[]> | undefined
  private named: Map<string, Set<string>> | undefined
  private found: LinkDiagnostic[] | undefined
  private inOrder: {names: string[]; positions: number[]} | undefined
  private landmarks: {at?: ReturnType<NonNullable<Format['landmarks']>>} | undefined

  constructor(
    {unit, format, kinds}: Request,
    readonly entry: CacheEntry,
    readonly cacheKey: string,
    private readonly codePage: number,
  ) {
    this.unit = unit
    this.format = format
    this.kinds = kinds
    this.sets = Object.keys(entry.facts.defines)
  }

  get facts(): Facts {
    return this.entry.facts
  }

  get diagnostics(): readonly LinkDiagnostic[] {
    return (this.found ??= this.facts.diagnostics.map((diagnostic) => ({
      ...diagnostic,
      file: this,
      blame: diagnostic.cause ? [{file: this, place: diagnostic.cause}] : undefined,
    })))
  }

  definitions(set: string): readonly Definition[] {
    return remember((this.defined ??= new Map()), set, () => {
      const {names = [], places = []} = this.facts.defines[set] ?? {}
      return names.map((name, index) => ({name, key: name.toLowerCase(), file: this, place: places[index] as Place}))
    })
  }

  keys(set: string): ReadonlySet<string> {
    return remember((this.named ??= new Map()), set, () => new Set(this.definitions(set).map(({key}) => key)))
  }

  sourceAt(place: Place): Source {
    const {source, patch} = this.unit
    const index = sourceOf(place)
    return (index === 0 ? (source ?? patch) : index === 1 ? patch : this.facts.parts[index - 2]) as Source
  }

  owns(place: Place): boolean {
    return this.unit.own && (this.unit.standsIn === 'file' || this.sourceAt(place).own)
  }

  nameAbove(place: Place): string {
    if (!this.inOrder) {
      // Places in a binary file count downwards.
      const all = this.sets
        .flatMap((set) => this.definitions(set))
        .sort((left, right) => Math.abs(left.place) - Math.abs(right.place))
      this.inOrder = {names: all.map(({key}) => key), positions: all.map((each) => Math.abs(each.place))}
    }
    return this.inOrder.names[lastAtMost(this.inOrder.positions, Math.abs(place))] ?? ''
  }

  landmarkAt(place: Place): Landmark | undefined {
    if (place >= 0 || !this.format.landmarks) return undefined
    this.landmarks ??= {
      at: this.format.landmarks(
        new VFile({value: readFileSync(this.sourceAt(place).file), data: {codePage: this.codePage, isCompact: true}}),
      ),
    }
    return this.landmarks.at?.(place)
  }

  locate(place: Place): Location {
    const [file, offset] = [this.sourceAt(place).name, byteOf(place)]
    return offset === undefined ? {file, line: lineOf(place)} : {file, offset, ...this.landmarkAt(place)}
  }

  describe(place: Place): string {
    return locationText(this.locate(place))
  }
}
