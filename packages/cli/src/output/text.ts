import {codeFrames, type Message, type Severity} from '@modwright/core'
import {locationOf, locationText, pushTo} from '@modwright/source/internal'
import type {Colors} from './colors.ts'

/** More messages than this are a flood. */
const mostInFull = 30
const mostErrorsInAFlood = 10
const order: Severity[] = ['error', 'warning', 'note']

/** Not `toLocaleString`, whose first call takes 15 ms. */
export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function plural(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`
}

function placeOf(message: Message): string {
  return locationText(locationOf(message))
}

function paint(severity: Severity, colors: Colors): (text: string) => string {
  return {error: colors.red, warning: colors.yellow, note: colors.cyan}[severity]
}

function inFull(
  [message, ...repeats]: [Message, ...Message[]],
  frameOf: ReturnType<typeof codeFrames>,
  colors: Colors,
): string {
  const color = paint(message.severity, colors)
  const lines = [`${colors.bold(color(`${message.severity}[${message.ruleId}]`))} ${placeOf(message)}`]
  const frame = frameOf(message)
  if (frame) {
    const gutter = ' '.repeat(String(frame.line).length)
    lines.push(`  ${colors.dim(`${frame.line} │`)} ${frame.text}`)
    lines.push(`  ${colors.dim(`${gutter} │`)} ${' '.repeat(frame.start)}${color('^'.repeat(frame.length))}`)
  }
  lines.push(`  ${message.reason}`)
  // A place that the text names is not listed again.
  for (const place of message.related.filter(
    (each) => !message.reason.includes(locationText({...each, column: undefined})),
  ))
    lines.push(`  ${colors.dim(`${locationText(place)}:`)} ${place.text}`)
  const [advice, ...added] = message.note?.split('\n') ?? []
  if (advice) lines.push(`  ${colors.green(advice)}`, ...added.map((line) => `    ${colors.green(line)}`))
  const more = repeats.length > 3 ? `, and ${repeats.length - 3} more` : ''
  if (repeats.length > 0) lines.push(colors.dim(`  Also at ${repeats.slice(0, 3).map(placeOf).join(', ')}${more}.`))
  return `${lines.join('\n')}\n\n`
}

function grouped(messages: Message[], keyOf: (message: Message) => string): [Message, ...Message[]][] {
  const groups = new Map<string, Message[]>()
  for (const severity of order)
    for (const message of messages) if (message.severity === severity) pushTo(groups, keyOf(message), message)
  return [...groups.values()] as [Message, ...Message[]][]
}

function byRule(messages: Message[], colors: Colors): string {
  const groups = grouped(messages, ({severity, ruleId}) => severity + ruleId)
  groups.sort(
    (left, right) => order.indexOf(left[0].severity) - order.indexOf(right[0].severity) || right.length - left.length,
  )
  const rows = groups.map(([first, ...rest]) => {
    const label = paint(first.severity, colors)(`${first.severity}[${first.ruleId}]`.padEnd(36))
    return `${String(rest.length + 1).padStart(7)}  ${label} ${colors.dim(`first at ${placeOf(first)}`)}\n`
  })
  return `All messages, by rule:\n${rows.join('')}\n--all prints each one. \`mod check --update-baseline\` accepts them, so that only new ones fail.\n`
}

export function asText(messages: Message[], all: boolean, colors: Colors): string {
  const frameOf = codeFrames()
  let serial = 0
  const alike = all
    ? grouped(messages, () => String(serial++))
    : grouped(messages, ({ruleId, reason, note}) => `${ruleId}${reason}${note}`)
  const isFlood = !all && alike.length > mostInFull
  const shown = isFlood ? alike.slice(0, mostErrorsInAFlood) : alike
  return shown.map((group) => inFull(group, frameOf, colors)).join('') + (isFlood ? byRule(messages, colors) : '')
}
