import {lineOf, sourceOf} from '../text/place.ts'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {type Place, placeAt, pointOf} from '../text/place.ts'

export type Severity = 'error' | 'warning' | 'note'

/** A line of `mod.yaml` under which a diagnostic would be no fault, as with a key that an engine plugin reads. */
export interface Allowance {
  /** The keys that lead to it. */
  path: string[]
  /** A number is a limit, and a list has words to add to a set. */
  value: string | number | string[]
  /** It looks like a slip, unless it is made again and again. */
  isDoubtful?: boolean | undefined
}

/** A message as plain data, which can cross threads and be cached. */
export interface Diagnostic {
  rule: string
  place: Place
  /** What is wrong, and what the game would do. */
  text: string
  /** The way out. */
  fix?: string
  /** What the diagnostic is about, without positions or suggestions: the baseline knows it by this. */
  subject?: string
  /** How many characters to underline. */
  length?: number
  /** A line of the patch that has a part in it, where it stands on a line of the base. */
  cause?: Place
  /** Other places in its file's sources that have a part in it, each with what it is. */
  relatedLines?: {place: Place; text: string}[] | undefined
  allowance?: Allowance | undefined
  /** In place of the rule's own severity. */
  severity?: Severity
}

export const fatality = {error: true, warning: false, note: undefined} as const

const diagnosticOfMessage = new WeakMap<VFileMessage, Diagnostic>()

/** How a plugin reports. It is an ordinary `file.message`, and an error unless it says otherwise. */
export function report(file: VFile, diagnostic: Diagnostic): void {
  const message = file.message(diagnostic.text, {
    place: pointOf(diagnostic.place),
    ruleId: diagnostic.rule,
    source: 'modwright',
  })
  message.fatal = fatality[diagnostic.severity ?? 'error']
  message.note = diagnostic.fix
  diagnosticOfMessage.set(message, diagnostic)
}

/** Adds a place to a message that has been reported, unless it is on the message's own line. */
export function noteRelated(message: VFileMessage, place: Place, text: string): void {
  const diagnostic = diagnosticOfMessage.get(message)
  if (diagnostic && (sourceOf(diagnostic.place) !== sourceOf(place) || lineOf(diagnostic.place) !== lineOf(place)))
    diagnostic.relatedLines = [...(diagnostic.relatedLines ?? []), {place, text}]
}

export function hasErrors(file: VFile): boolean {
  return file.messages.some((message) => message.fatal)
}

export function diagnosticsOf(file: VFile): Diagnostic[] {
  return file.messages.map(
    (message) =>
      diagnosticOfMessage.get(message) ?? {
        rule: message.ruleId ?? 'plugin',
        place: placeAt(message.line ?? 0, message.column ?? 0, file.data.sourceIndex),
        text: message.reason,
        severity: message.fatal ? 'error' : 'warning',
      },
  )
}

/** Thrown inside a parser to stop it. `attempt` turns it into a message, so that no parser throws at its caller. */
export class Unreadable extends Error {
  readonly place: Place
  readonly fix: string | undefined

  constructor(place: Place, text: string, fix?: string) {
    super(text)
    this.place = place
    this.fix = fix
  }
}

export function attempt<Result>(file: VFile, rule: string, read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error
    report(file, {rule, place: error.place, text: error.message, fix: error.fix})
    return undefined
  }
}

/** User's text for a message: on one line, and not too long. */
export function quote(text: string): string {
  const flat = text.replace(/[\0-\x1f\x7f-\x9f]/g, ' ')
  return `\`${flat.length > 120 ? `${flat.slice(0, 117)}...` : flat}\``
}

/** As in `a, b and c`. */
export function listed(items: string[], last = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}` : (items[0] ?? '')
}

export type Details = Omit<Diagnostic, 'rule' | 'place' | 'text'> & {
  /** What the game does here, if that is not the rule's `effect`. Empty says nothing. */
  effect?: string
}

/** A message says what is wrong and then what the game would do. The baseline knows it by the first part alone. */
export function diagnosticOf(
  rule: {id: string; effect: string},
  place: number,
  problem: string,
  {effect = rule.effect, ...details}: Details = {},
): Diagnostic {
  return {rule: rule.id, place, text: `${problem} ${effect}`.trim(), subject: problem, ...details}
}
