import {decodeFile, locator, report, splitLines, type Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'

export interface Edit {
  script: VFile
  place: Place
  /** The whole element, as it was written. */
  written: string
  /** By lower-case name. */
  attributes: Map<string, string>
  section: string[] | undefined
  /** Each `<source>`, with the `<dest>` above it. */
  pairs: {dest?: string[] | undefined; source?: string[] | undefined}[]
}

export interface Option {
  id: number
  name: string
  /** By their ids. */
  items: Map<number, string>
  default: number
}

export interface Script {
  header: Partial<Record<'name' | 'savesafe' | 'author' | 'modurl' | 'description', string | undefined>>
  options: Option[]
  /** `stringdata` and `xmldata`, by lower-case name. */
  texts: Map<string, string>
  edits: Edit[]
}

function attributesOf(tag: string): Map<string, string> {
  return new Map(
    [...tag.matchAll(/(?<!\w)(\w+)\s*=\s*"([^"]*)"/g)].map(([, name = '', value = '']) => [name.toLowerCase(), value]),
  )
}

function childOf(body: string, name: string): string | undefined {
  const start = body.search(new RegExp(`<${name}>`, 'i'))
  const end = body.search(new RegExp(`</${name}>`, 'i'))
  return start < 0 || end < start ? undefined : body.slice(start + name.length + 2, end).trim()
}

/** `1:2,3:1` names item 2 of option 1, and item 1 of option 3. */
export function choicesIn(text = ''): [option: number, item: number][] {
  return [...text.matchAll(/(\d+)\s*:\s*(\d+)/g)].map(([, option, item]) => [Number(option), Number(item)])
}

/** An item with no id counts on from the one above it. */
function optionsIn(header: string): Option[] {
  const options: Option[] = []
  let defaults: [number, number][] = []
  for (const [, name = '', inside = ''] of header.matchAll(/<(options|option|item)\b((?:"[^"]{0,9999}"|[^"<>])*)>/gi)) {
    const attributes = attributesOf(inside)
    const [id, title, items] = [
      parseInt(attributes.get('id') ?? ''),
      attributes.get('name')?.trim() ?? '',
      options.at(-1)?.items,
    ]
    if (/^options$/i.test(name)) defaults = choicesIn(attributes.get('default'))
    else if (/^option$/i.test(name))
      options.push({id: id >= 0 ? id : options.length + 1, name: title, items: new Map(), default: 0})
    else items?.set(id >= 0 ? id : ([...items.keys()].at(-1) ?? 0) + 1, title)
  }
  for (const option of options)
    option.default =
      defaults.find(([id, item]) => id === option.id && option.items.has(item))?.[1] ?? [...option.items.keys()][0] ?? 0
  return options
}

const linesIn = (content: string): string[] => (content.trim() === '' ? [] : splitLines(content.trim()))

function pairsIn(body: string): Edit['pairs'] {
  const pairs: Edit['pairs'] = []
  for (const [, name = '', content = ''] of body.matchAll(/<(dest|source)>([^]*?)(?:<\/\1>|$)/gi)) {
    const [part, last] = [name.toLowerCase() as 'dest' | 'source', pairs.at(-1)]
    if (last && !last[part]) last[part] = linesIn(content)
    else pairs.push({[part]: linesIn(content)})
  }
  return pairs
}

/** A comment that is not closed before the next one starts must not take the edits between with it. */
function withoutComments(text: string): string {
  return text.replace(/<!--(?:(?:(?!<!--)[^])*?-->|.*)/g, (comment) => comment.replace(/[^\r\n]/g, ' '))
}

/** It only looks like XML: nothing is escaped, so elements are found by their tags alone. */
export function readScript(file: VFile): Script {
  const text = withoutComments(decodeFile(file).text)
  const locate = locator(text)
  const script: Script = {header: {}, options: [], texts: new Map(), edits: []}
  const starts = [
    ...text.matchAll(
      /<(header|data|stringdata|xmldata)\b((?:"[^"\n]{0,65535}"|[^"<>])*(?=>)|(?:"[^"]{0,65535}"|[^"<>])*(?=>)|[^>\n]*)>?/gi,
    ),
  ]
  for (const [index, {0: tag, 1: written = '', 2: inside = '', index: start}] of starts.entries()) {
    const name = written.toLowerCase()
    const attributes = attributesOf(inside)
    const rest = text.slice(start + tag.length, starts[index + 1]?.index)
    const end = inside.endsWith('/') ? 0 : rest.search(new RegExp(`</${name}>`, 'i'))
    const body = end < 0 ? rest : rest.slice(0, end)
    if (end < 0 && name !== 'stringdata')
      report(file, {
        rule: 'unapplied-edit',
        severity: 'warning',
        place: locate(start),
        text: `This <${name}> is never closed.`,
      })
    if (name === 'header') {
      const [modurl, author, description] = ['modurl', 'author', 'description'].map((child) => childOf(body, child))
      script.header = {name: attributes.get('name'), savesafe: attributes.get('savesafe'), modurl, author, description}
      script.options = optionsIn(body)
    } else if (name === 'data') {
      const section = childOf(body, 'section')
      script.edits.push({
        script: file,
        place: locate(start),
        written: `${tag}${body}</data>`,
        attributes,
        section: section === undefined ? undefined : linesIn(section),
        pairs: pairsIn(body),
      })
    } else script.texts.set(attributes.get('name')?.toLowerCase() ?? '', attributes.get('data') ?? body.trim())
  }
  return script
}
