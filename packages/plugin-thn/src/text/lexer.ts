import {Unreadable, decodeCodePage, locator, type Place} from '@modwright/source/internal'

export const keywords = new Set([
  'and',
  'do',
  'else',
  'elseif',
  'end',
  'function',
  'if',
  'local',
  'nil',
  'not',
  'or',
  'repeat',
  'return',
  'then',
  'until',
  'while',
])

/** What an editor or a web page leaves in a file, where nobody can see it. */
const unseen: Record<string, [what: string, fix: string]> = {
  '\xa0': ['a no-break space', 'Put a plain space in its place.'],
  '\x1a': ['a Ctrl-Z', 'Delete the last character of the file.'],
}
const word = /[A-Za-z_]\w*/y
const number = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y
const symbol = /\.\.\.?|[=<>~]=|[-+*/^%=<>(){}[\];:,.]/y
/** By character code: the symbols that never start a longer token. */
const shortSymbols = Array.from({length: 128}, (_, code) =>
  [...'{},()];:+-*/^%'].find((each) => each.charCodeAt(0) === code),
)
const restOfLine = /[^\r\n]*/y
const escapes: Record<string, string> = {a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\r\n': '\n'}

/** Splits Lua 3.2 into tokens, one at a time. */
export class Lexer {
  /** `name`, `number`, `string` or `eof`; for a keyword or a symbol, the token itself. */
  kind = ''
  text = ''
  place: Place = 0
  /** The comments passed since they were last taken. */
  comments: string[] | undefined
  /** Where a `$if` or its like stands: it decides what is read at all. */
  pragma: Place | undefined
  private at = 0
  private readonly locate: (offset: number) => Place

  constructor(
    private readonly source: string,
    sourceIndex: number,
    private readonly codePage: number | undefined,
  ) {
    this.locate = locator(source, sourceIndex)
    if (source.startsWith('#')) this.match(restOfLine)
  }

  next(): void {
    this.skipSpace()
    this.place = this.locate(this.at)
    if (this.at >= this.source.length) return void (this.kind = 'eof')
    const first = this.source[this.at] as string
    const short = first < '\x80' ? shortSymbols[first.charCodeAt(0)] : undefined
    if (short) {
      this.kind = this.text = short
      this.at++
    } else if (first === '"' || first === "'") this.readString(first)
    else if (first === '[' && this.source[this.at + 1] === '[') this.readLongString()
    else if (first <= '9' && this.match(number)) this.kind = 'number'
    else if (first >= 'A' && this.match(word)) this.kind = keywords.has(this.text) ? this.text : 'name'
    else if (this.match(symbol)) this.kind = this.text
    else {
      const code = `U+${first.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
      const [what, fix] =
        unseen[first] ?? (/[!-~]/.test(first) ? [`"${first}"`] : [`the character ${code}`, 'Delete it.'])
      throw new Unreadable(this.place, `Lua 3.2 has no use for ${what} here.`, fix)
    }
  }

  /** Whether a lone `=` follows this token. */
  get beforeAssignment(): boolean {
    this.skipSpace()
    return this.source[this.at] === '=' && this.source[this.at + 1] !== '='
  }

  takeComments(): string[] | undefined {
    const {comments} = this
    this.comments = undefined
    return comments
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at
    if (!pattern.test(this.source)) return false
    this.text = this.source.slice(this.at, (this.at = pattern.lastIndex))
    return true
  }

  private skipSpace(): void {
    const {source, text} = this
    while (this.at < source.length) {
      const code = source.charCodeAt(this.at)
      if (code === 0x20 || code === 0x09 || code === 0x0d || code === 0x0a) {
        this.at++
        continue
      }
      const isPragma = code === 0x24 && (this.at === 0 || source[this.at - 1] === '\n')
      if (!isPragma && (code !== 0x2d || source[this.at + 1] !== '-')) break
      if (isPragma) this.pragma ??= this.locate(this.at)
      this.match(restOfLine)
      if (!isPragma) (this.comments ??= []).push(this.text.slice(2))
      this.text = text
    }
  }

  private readString(quote: string): void {
    const {source} = this
    let end = this.at + 1
    for (; source[end] !== quote; end++) {
      if (source[end] === '\\') end += source.startsWith('\r\n', end + 1) ? 2 : 1
      else if (end >= source.length || source[end] === '\n') {
        throw new Unreadable(this.place, 'This string is never closed.', `End it with ${quote} on the same line.`)
      }
    }
    this.kind = 'string'
    this.text = source.slice(this.at + 1, end)
    if (this.text.includes('\\')) this.text = this.unescaped(this.text)
    this.at = end + 1
  }

  private unescaped(text: string): string {
    return text.replace(/((?:\\\d{1,3})+)|\\(\r\n|[^])/g, (_, digits?: string, other: string = '') => {
      if (digits === undefined) return escapes[other] ?? other
      const bytes = digits.split('\\').slice(1).map(Number)
      if (bytes.some((byte) => byte > 255))
        throw new Unreadable(this.place, 'An escape in this string is above \\255.', 'Write a backslash as \\\\.')
      return decodeCodePage(Buffer.from(bytes), this.codePage)
    })
  }

  private readLongString(): void {
    const brackets = /\[\[|\]\]/g
    brackets.lastIndex = this.at + 2
    for (let depth = 1; depth > 0;) {
      const found = brackets.exec(this.source)
      if (!found) throw new Unreadable(this.place, 'This string is never closed.', 'End it with ]].')
      depth += found[0] === '[[' ? 1 : -1
    }
    this.kind = 'string'
    this.text = this.source.slice(this.at + 2, brackets.lastIndex - 2).replaceAll('\r\n', '\n')
    this.at = brackets.lastIndex
  }
}
