/** The columns of a tape, with room for `size` rows in each. A *line* is a distinct one: most stand many times in a file. */
export class Columns {
  /** By entry: its line, and its place. */
  readonly lines: Int32Array
  readonly places: Int32Array
  /** For each section: the id of its name, its place, and its first entry. */
  readonly sections: Int32Array
  /** For each line: where it first starts, its length, how far it is indented, and its `role`. */
  readonly spans: Int32Array
  /** By line: the id of its key or name, and its first value. */
  readonly keys: Int32Array
  readonly firsts: Int32Array
  readonly values: Int32Array
  readonly distances: Int32Array
  /** For each distinct word: where it first starts, its length, and its hash. */
  readonly words: Int32Array
  /** Hash tables with open addressing. A slot has an id and 1, or else 0. */
  readonly lineSlots: Int32Array
  readonly wordSlots: Int32Array
  /** The power of two that no count may pass in the file at hand. */
  most = 0
  entryCount = 0
  sectionCount = 0
  lineCount = 0
  wordCount = 0

  constructor(size: number) {
    const column = (width = 1): Int32Array => new Int32Array(width * size + 1)
    this.lines = column()
    this.places = column()
    this.sections = column(3)
    this.spans = column(4)
    this.keys = column()
    this.firsts = column()
    this.values = column()
    this.distances = column()
    this.words = column(3)
    this.lineSlots = column(2)
    this.wordSlots = column(2)
  }

  clear(most: number): void {
    this.most = most
    this.entryCount = this.sectionCount = this.lineCount = this.wordCount = 0
    this.lineSlots.fill(0, 0, 2 * most)
    this.wordSlots.fill(0, 0, 2 * most)
  }
}
