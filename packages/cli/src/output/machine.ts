import path from 'node:path'
import type {Message} from '@modwright/core'
import type {Result} from '@modwright/core/internal'
import type {Difference} from '@modwright/deploy/internal'
import {landmarkText, locationOf, locationText, type RelatedPlace} from '@modwright/source/internal'

function wholeText({reason, note}: Message): string {
  return note ? `${reason} ${note}` : reason
}

/** A binary file has no line for the reader to be sent to. */
function placedText(message: Message): string {
  return (message.offset === undefined ? '' : `At ${landmarkText(locationOf(message))}: `) + wholeText(message)
}

/** CI runs from the top of the repository, which need not be the mod's folder. */
function fromHere({absolutePath}: Message | RelatedPlace): string {
  const file = path.relative(process.env.GITHUB_WORKSPACE ?? process.cwd(), absolutePath)
  return file.split(path.sep).join('/')
}

export function asJson({messages, written, removed, differences}: Outcome): string {
  const rows = messages.map((message) => {
    const related = message.related.map((place) => ({
      ...place,
      absolutePath: undefined,
      text: undefined,
      message: place.text,
    }))
    const row = {severity: message.severity, rule: message.ruleId, ...locationOf(message), message: wholeText(message)}
    return related.length > 0 ? {...row, related} : row
  })
  return `${JSON.stringify({messages: rows, written, removed, differences})}\n`
}

function pathFor(message: Message | RelatedPlace): string {
  const file = fromHere(message)
  return file.startsWith('../') || path.isAbsolute(file) ? message.file : file
}

export function asGithub({messages}: Outcome): string {
  const escape = (text: string, special = /[%\r\n]/g): string =>
    text.replace(special, (character) => encodeURIComponent(character))
  const lines = messages.map((message) => {
    const {severity, ruleId, line, column, offset} = message
    const position = offset === undefined ? `,line=${line},col=${column}` : ''
    const text = [placedText(message), ...message.related.map((place) => `${locationText(place)}: ${place.text}`)].join(
      '\n',
    )
    return `::${severity === 'note' ? 'notice' : severity} file=${escape(pathFor(message), /[%\r\n:,]/g)}${position},title=${ruleId}::${escape(text)}\n`
  })
  return lines.join('')
}

function physicalLocationOf(place: Message | RelatedPlace): object {
  const {line, column, offset} = place
  return {
    artifactLocation: {uri: pathFor(place).split('/').map(encodeURIComponent).join('/')},
    region: offset === undefined ? {startLine: line || 1, startColumn: column} : {byteOffset: offset},
  }
}

export function asSarif({messages}: Outcome, version: string): string {
  const results = messages.map((message) => {
    const {severity, ruleId, related} = message
    return {
      ruleId,
      level: severity,
      message: {text: message.landmark ? placedText(message) : wholeText(message)},
      locations: [{physicalLocation: physicalLocationOf(message)}],
      relatedLocations:
        related.length > 0
          ? related.map((place, id) => ({id, physicalLocation: physicalLocationOf(place), message: {text: place.text}}))
          : undefined,
    }
  })
  const rules = [...new Set(messages.map(({ruleId}) => ruleId))]
    .sort()
    .map((id) => ({id, help: {text: `Run \`mod explain ${id}\`.`}}))
  const run = {tool: {driver: {name: 'Modwright', version, rules}}, results}
  return `${JSON.stringify({$schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run]})}\n`
}

export type Outcome = Pick<Result, 'messages' | 'written' | 'removed'> & {differences?: Difference[]}
