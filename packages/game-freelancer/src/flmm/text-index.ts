import {pushTo, remember} from '@modwright/source/internal'

/** Where some text stands, with what follows it on its line. */
interface Tails {
  all: [line: number, tail: string][]
  /** For each length that has been asked about, the lines by the start of their tail. */
  byStart: Map<number, Map<string, number[]>>
}

/** Finds the lines that hold a text, in any letter case, without going through them all for each. */
export class TextIndex {
  private lower: string[] | undefined
  private readonly byKey = new Map<string, Tails>()

  constructor(private readonly lines: string[]) {}

  /** Their indexes, in order. A line that has the text twice is there twice. */
  linesWith(text: string): readonly number[] {
    const wanted = text.toLowerCase()
    const key = wanted.slice(0, wanted.indexOf('=') + 1) || wanted
    const rest = wanted.slice(key.length)
    const {all, byStart} = remember(this.byKey, key, () => this.tailsOf(key))
    const group = (): Map<string, number[]> => {
      const lines = new Map<string, number[]>()
      all.forEach((each) => pushTo(lines, each[1].slice(0, rest.length), each[0]))
      return lines
    }
    return remember(byStart, rest.length, group).get(rest) ?? []
  }

  has(line: number, text: string): boolean {
    return (this.lines[line] ?? '').toLowerCase().includes(text.toLowerCase())
  }

  private tailsOf(key: string): Tails {
    const all: Tails['all'] = []
    ;(this.lower ??= this.lines.map((line) => line.toLowerCase())).forEach((line, index) => {
      for (let at = line.indexOf(key); at >= 0 && at < line.length; at = line.indexOf(key, at + 1))
        all.push([index, line.slice(at + key.length)])
    })
    return {all, byStart: new Map()}
  }
}
