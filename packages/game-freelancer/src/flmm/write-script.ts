import type {About, Settings} from '@modwright/core/internal'
import {encodeCodePage} from '@modwright/source/internal'
import type {ScriptEdit} from './write-edits.ts'

/** The manager reads no escapes, so a bracket that could start a tag becomes its look-alike. */
function inert(text = ''): string {
  return text.trim().replaceAll('<', '‹').replaceAll('>', '›')
}

const attribute = (text: string): string => `"${inert(text).replaceAll('"', "'").replace(/\s+/g, ' ')}"`
const element = (tag: string, lines: string[] | undefined): string[] =>
  lines ? [`<${tag}>`, ...lines, `</${tag}>`] : []

/** As the cards of shipped scripts start. */
const declared = (card: string): string =>
  /^\s*<\?xml/.test(card) ? card.trimStart() : `<?xml version="1.0" encoding="UTF-16"?>${card}`

export interface ScriptBody {
  /** The vars that the player may choose, each with its default first. */
  options: {title: string; items: string[]}[]
  cards: Map<string, string>
  /** `option` is as in `2:3`. */
  edits: (ScriptEdit & {path: string; option?: string})[]
}

function optionLines(options: ScriptBody['options']): string[] {
  const lines = options.flatMap(({title, items}, index) => [
    `<option id="${index + 1}" name=${attribute(title)} savesafe="false">`,
    ...items.flatMap((item, at) => [`<item id="${at + 1}" name=${attribute(item)}>`, '</item>']),
    '</option>',
  ])
  return lines.length > 0
    ? [`<options default="${options.map((_, index) => `${index + 1}:1`).join()}">`, ...lines, '</options>']
    : []
}

/** `scriptversion` is the oldest manager that can run it. Unless the author says so, saves are not claimed to outlive the mod. */
export function writeScript(
  {name, author, description}: About,
  {options, codePage}: Settings,
  body?: ScriptBody,
): Uint8Array {
  const {title = name, savesafe = 'false', modurl} = options as Partial<Record<'title' | 'savesafe' | 'modurl', string>>
  const fields = {scriptversion: '1.3', author, modurl, description}
  const lines = [
    '<script>',
    `<header name=${attribute(title)} savesafe="${savesafe}">`,
    ...Object.entries(fields).flatMap(([tag, text]) => element(tag, [inert(text)])),
    ...optionLines(body?.options ?? []),
    '</header>',
    ...[...(body?.cards ?? [])].flatMap(([card, label]) => [`<xmldata name="${label}">`, declared(card), '</xmldata>']),
    ...(body?.edits ?? []).flatMap(({path, method, option, section, dest, source}) => [
      `<data file="${path.replaceAll('/', '\\')}" method="${method}"${method === 'append' ? '' : ' numTimes="1"'}${option ? ` options="${option}"` : ''}>`,
      ...element('section', section),
      ...element('dest', dest),
      ...element('source', source),
      '</data>',
    ]),
    '</script>\n',
  ]
  return encodeCodePage(lines.join('\n').replace(/\r\n?|\n/g, '\r\n'), codePage)
}
