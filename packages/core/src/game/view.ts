import type {Format} from './format.ts'
import type {Layered} from './layer.ts'

/** One file of the game as the mod leaves it, with what it is made from. */
export interface Unit extends Layered {
  /** The path in lower case, by which it is looked up. */
  key: string
  /** From the game's folder, spelt as the base spells it. */
  path: string
  format: Format | undefined
  /** Whether the mod has its source or one of its layers. */
  own: boolean
  /** This is the base's file, put in the place of the mod's source or patch to learn which faults are old. */
  standsIn?: 'file' | 'patch'
  /** False for a source that only feeds other outputs. */
  emitted: boolean
}

/** The files of the mod over those of the base, looked up as on Windows: letter case is ignored. */
export class View {
  readonly units = new Map<string, Unit>()
  private readonly folders = new Map<string, string>()

  private lastFolder = {written: '', spelt: ''}

  constructor(private readonly below?: View) {
    if (below) this.units = new Map(below.units)
  }

  get(path: string): Unit | undefined {
    return this.units.get(path.toLowerCase())
  }

  /** A copy with some units in the place of others. */
  with(units: Unit[]): View {
    const view = new View(this)
    for (const unit of units) view.units.set(unit.key, unit)
    return view
  }

  /** A path with each of its folders, and the file itself, spelt as it was first seen. */
  spell(path: string, key = path.toLowerCase()): string {
    const known = this.units.get(key)
    const cut = path.lastIndexOf('/')
    if (known || cut < 0) return known?.path ?? path
    // Files come folder by folder, and mostly need no change.
    if (cut !== this.lastFolder.written.length || !path.startsWith(this.lastFolder.written))
      this.lastFolder = {written: path.slice(0, cut), spelt: this.spellFolder(path.slice(0, cut))}
    const {written, spelt} = this.lastFolder
    return written === spelt ? path : spelt + path.slice(cut)
  }

  private knownFolder(key: string): string | undefined {
    return this.below?.knownFolder(key) ?? this.folders.get(key)
  }

  private spellFolder(folder: string): string {
    const key = folder.toLowerCase()
    let spelt = this.knownFolder(key)
    if (spelt === undefined) {
      const cut = folder.lastIndexOf('/')
      spelt = cut < 0 ? folder : this.spellFolder(folder.slice(0, cut)) + folder.slice(cut)
      this.folders.set(key, spelt)
    }
    return spelt
  }
}
