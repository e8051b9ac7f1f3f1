import {PlacedNode, type Place} from '@modwright/source/internal'
import {Entry, type IniEntry, type IniRoot, type IniSection} from '../tree.ts'

/**
 * A text file as flat lists of numbers. Each distinct text has one id, and so has each distinct line, so what is worked
 * out for one holds wherever it stands. Entries count through the whole file.
 */
export class Tape {
  private samples: (IniEntry | undefined)[] | undefined = undefined

  constructor(
    private readonly text: string,
    /** By id. All are ASCII. */
    readonly strings: string[],
    /** By entry: its line. */
    readonly lines: Int32Array,
    /** By entry. */
    readonly places: Int32Array,
    /** As in `Columns`. */
    private readonly spans: Int32Array,
    /** By line: the id of its key, or of its name if it is a header, or else -1. */
    readonly keys: Int32Array,
    /** By line, with one more at the end: its first value. */
    readonly firsts: Int32Array,
    /** By value: its id. */
    readonly values: Int32Array,
    /** By value: how much more its place is than that of its entry. */
    readonly distances: Int32Array,
  ) {}

  valuesOf(line: number): string[] {
    const {strings, firsts, values} = this
    const first = firsts[line] as number
    const texts = new Array<string>((firsts[line + 1] as number) - first)
    for (let index = 0; index < texts.length; index++) texts[index] = strings[values[first + index] as number] as string
    return texts
  }

  node(entry: number): IniEntry {
    const {text, spans} = this
    const line = this.lines[entry] as number
    const start = spans[4 * line] as number
    const raw = text.slice(start + (spans[4 * line + 2] as number), start + (spans[4 * line + 1] as number) + 1)
    const key = this.strings[this.keys[line] as number] as string
    return new Entry(key, this.valuesOf(line), this.places[entry] as Place, raw)
  }

  /** One node, with no place, for all the entries of a line. */
  sample(line: number): IniEntry {
    const samples = (this.samples ??= new Array<undefined>(this.keys.length).fill(undefined))
    return (samples[line] ??= new Entry(this.strings[this.keys[line] as number] as string, this.valuesOf(line), 0))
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

  /** Its entries, for a reader that has no use for their places. */
  get samples(): IniEntry[] {
    const {tape, start} = this
    const samples = new Array<IniEntry>(this.end - start)
    for (let index = 0; index < samples.length; index++)
      samples[index] = tape.sample(tape.lines[start + index] as number)
    return samples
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
