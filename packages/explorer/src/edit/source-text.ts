import {readFileSync} from 'node:fs'
import {Fault} from '@modwright/core'
import {hashOf, statOf} from '@modwright/core/internal'
import {decodeText, encodeCodePage, lackingCharacter, pointOf, quote, type Place} from '@modwright/source/internal'

export type Splice = [start: number, end: number, text: string]

export const bytesAt = (file: string): Buffer | undefined => (statOf(file) ? readFileSync(file) : undefined)

/** A source as it is on the disk, which may not be there yet. */
export class SourceText {
  readonly bytes: Buffer | undefined
  readonly text: string
  readonly lineEnd: string
  /** It changes when the file does. */
  readonly stamp: string
  private readonly lineStarts: number[]

  constructor(
    readonly file: string,
    readonly name: string,
    private readonly codePage: number,
  ) {
    this.bytes = bytesAt(file)
    this.text = this.bytes ? decodeText(this.bytes, codePage).text : ''
    this.lineEnd = /\r\n?|\n/.exec(this.text)?.[0] ?? '\n'
    this.stamp = hashOf(Buffer.concat([Buffer.from(file), this.bytes ?? Buffer.of()]))
    this.lineStarts = [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)]
  }

  offsetOf(place: Place): number {
    const {line, column} = pointOf(place)
    return (this.lineStarts[line - 1] ?? this.text.length) + column - 1
  }

  /** Where the line ends that has this offset. */
  endOfLine(offset: number): number {
    return offset + this.text.slice(offset).search(/[\r\n]|$/)
  }

  describe(place: Place): string {
    return `${this.name}:${pointOf(place).line}`
  }

  /** Its bytes after some changes, in the encoding that it has. */
  with(splices: Splice[]): Buffer {
    const changed = splices
      .toSorted(([left], [right]) => right - left)
      .reduce((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), this.text)
    const {bytes = Buffer.of(), codePage} = this
    const unicode = [
      (text: string) => Buffer.from(text),
      (text: string) => Buffer.from(text, 'utf16le'),
      (text: string) => Buffer.from(text, 'utf16le').swap16(),
    ]
    for (const encode of unicode)
      for (const mark of ['', '\ufeff']) if (encode(mark + this.text).equals(bytes)) return encode(mark + changed)
    const lacking = lackingCharacter(changed, codePage)
    if (lacking === undefined && encodeCodePage(this.text, codePage).equals(bytes))
      return encodeCodePage(changed, codePage)
    const why = lacking === undefined ? 'is not sure to stay as it is' : `has no ${quote(lacking)}`
    throw new Fault(`The encoding of ${this.name} ${why}. Save it as UTF-8.`)
  }
}
