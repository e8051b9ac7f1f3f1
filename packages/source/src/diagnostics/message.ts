import {readFileSync, statSync} from 'node:fs'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {decodeText} from '../text/decode.ts'
import type {Landmark, Location} from '../text/location.ts'
import {splitLines} from '../text/locator.ts'
import {byteOf, placeAt, placeOfByte, pointOf, sourceOf} from '../text/place.ts'
import {fatality, diagnosticsOf, type Diagnostic, type Severity} from './diagnostic.ts'

/** A file that messages can point into. */
export interface NamedFile {
  /** The absolute path. */
  file: string
  /** The path as messages show it. */
  name: string
}

/** Another place that has a part in a message. */
export interface RelatedPlace extends Location {
  absolutePath: string
  text: string
}

export type StoredMessage = [Diagnostic, NamedFile, Severity, Landmark | undefined, RelatedPlace[]]

export class Message extends VFileMessage {
  declare file: string
  declare ruleId: string
  readonly severity: Severity
  /** The byte, in a binary file; such a message has no line. */
  readonly offset: number | undefined
  /** Where that byte is, in a BINI file. */
  readonly landmark: Landmark | undefined
  readonly length: number | undefined
  readonly absolutePath: string

  constructor(
    diagnostic: Diagnostic,
    source: NamedFile,
    severity = diagnostic.severity ?? 'error',
    landmark?: Landmark,
    readonly related: RelatedPlace[] = [],
  ) {
    const offset = byteOf(diagnostic.place)
    super(diagnostic.text, {
      place: offset === undefined ? pointOf(diagnostic.place) : undefined,
      ruleId: diagnostic.rule,
      source: 'modwright',
    })
    this.file = source.name
    this.fatal = fatality[severity]
    this.note = diagnostic.fix
    this.severity = severity
    this.offset = offset
    this.landmark = landmark
    this.length = diagnostic.length
    this.absolutePath = source.file
  }

  /** The arguments that make the same message again. */
  static stored(message: Message): StoredMessage {
    const {ruleId, reason, note, length, offset, line = 0, column = 0} = message
    const place = offset === undefined ? placeAt(line, column) : placeOfByte(offset)
    const source = {file: message.absolutePath, name: message.file}
    return [
      {rule: ruleId, text: reason, fix: note, length, place},
      source,
      message.severity,
      message.landmark,
      message.related,
    ]
  }
}

export function locationOf({file, line, column, offset, landmark}: Message): Location {
  return {file, line, column, offset, ...landmark}
}

export interface CodeFrame {
  line: number
  text: string
  /** Where the underline starts in `text`, from 0. */
  start: number
  length: number
}

const frameWidth = 110

/** How many characters of its line a message is about. */
export function underlinedLength({length, column = 1}: Message, source: string): number {
  return length ?? /^[^,;\]}#=]*/.exec(source.slice(column - 1))?.[0].trimEnd().length ?? 0
}

function frameOf(message: Message, line: number, source: string): CodeFrame {
  const column = (message.column ?? 1) - 1
  const skipped = column > frameWidth - 20 ? column - 40 : 0
  const text = source.slice(skipped, skipped + frameWidth).replace(/[\0-\x1f\x7f-\x9f]/g, ' ')
  const start = column - skipped
  return {line, text, start, length: Math.max(1, Math.min(underlinedLength(message, source), text.length - start))}
}

/** A message in a larger file goes without its line, which would take longer to find than the fault did. */
const largestFramed = 2 ** 23

function readLines(file: string, largest: number): string[] {
  try {
    if (statSync(file).size > largest) return []
    const {text} = decodeText(readFileSync(file))
    return text.includes('\0') ? [] : splitLines(text)
  } catch {
    return []
  }
}

/** Gives a line of a text file, counted from 1, reading each file once. */
export function lineReader(largest = Infinity): (file: string, line: number) => string | undefined {
  const files = new Map<string, string[]>()
  return (file, line) => {
    const lines = files.get(file) ?? readLines(file, largest)
    files.set(file, lines)
    return lines[line - 1]
  }
}

/** Gives the source line of each message that has one, reading each file once. */
export function codeFrames(): (message: Message) => CodeFrame | undefined {
  const lineOf = lineReader(largestFramed)
  return (message) => {
    if (message.line === undefined || message.length === 0) return undefined
    const source = lineOf(message.absolutePath, message.line)
    return source?.trim() ? frameOf(message, message.line, source) : undefined
  }
}

/** The messages of a file that was read outside a build. `parts` are the files that its places can point into. */
export function messagesOf(file: VFile, parts: VFile[] = []): Message[] {
  return diagnosticsOf(file).map((diagnostic) => {
    const source = parts[sourceOf(diagnostic.place)] ?? file
    return new Message(diagnostic, {file: source.data.file ?? '', name: source.path})
  })
}
