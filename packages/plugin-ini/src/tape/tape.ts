import {PlacedNode, type Place} from '@modwright/source/internal'
import {Entry, type IniEntry, type IniRoot, type IniSection} from '../tree.ts'

/**
 * A text file as flat lists of numbers. Entries and values count through the whole file, and each distinct text has
 * one id, so what is worked out for an id holds wherever it stands.
 */
export class Tape {
  constructor(
    private readonly text: string,
    /** By id. All are ASCII. */
    readonly strings: string[],
    /** By entry: the id of its key. */
    readonly keys: Int32Array,
    /** By entry. */
    readonly places: Int32Array,
    /** By entry: where its key starts in the text. */
    private readonly starts: Int32Array,
    /** By entry, with one more at the end: its first value. */
    readonly firsts: Int32Array,
    /** By value: its id. */
    readonly values: Int32Array,
    /** By value: how much more its place is than that of its entry. */
    readonly distances: Int32Array,
  ) {}

  valuesOf(entry: number): string[] {
    const {strings, firsts, values} = this
    const first = firsts[entry] as number
    const texts = new Array<string>((firsts[entry + 1] as number) - first)
    for (let index = 0; index < texts.length; index++) texts[index] = strings[values[first + index] as number] as string
    return texts
  }

  node(entry: number): IniEntry {
    const {text} = this
    const start = this.starts[entry] as number
    const raw = text.slice(start, text.indexOf('\n', start) + 1 || text.length)
    const key = this.strings[this.keys[entry] as number] as string
    return new Entry(key, this.valuesOf(entry), this.places[entry] as Place, raw)
  }
}

/** A section whose entries become nodes only when something asks for them. */
export class TapeSection extends PlacedNode implements IniSection {
  readonly type = 'section'
  private nodes: IniEntry[] | undefined = undefined

  constructor(
    private readonly tape: Tape,
    readonly nameId: number,
    readonly name: string,
    public place: Place,
    /** Its first entry. */
    readonly start: number,
    /** The entry after its last. */
    readonly end: number,
  ) {
    super()
  }

  get children(): IniEntry[] {
    if (this.nodes) return this.nodes
    const nodes = new Array<IniEntry>(this.end - this.start)
    for (let index = 0; index < nodes.length; index++) nodes[index] = this.tape.node(this.start + index)
    return (this.nodes = nodes)
  }

  protected endPlace(): Place {
    return this.place + this.name.length + 2
  }
}

/** A tree to be read and not changed. It has no comments, so it cannot be written as text. */
export interface TapeRoot extends IniRoot {
  tape: Tape
  children: TapeSection[]
}

export function hasTape(root: IniRoot): root is TapeRoot {
  return 'tape' in root
}
