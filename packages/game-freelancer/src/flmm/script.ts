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
  dest: string[] | undefined
  source: string[] | undefined
}

export interface Script {
  header: {name?: string; version?: string; author?: string; description?: string}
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

/** It only looks like XML: nothing is escaped, so elements are found by their tags alone. */
export function readScript(file: VFile): Script {
  const {text: whole} = decodeFile(file)
  const text = whole.replace(/<!--[^]*?(-->|$)/g, (comment) => comment.replace(/[^\r\n]/g, ' '))
  const locate = locator(text)
  const script: Script = {header: {}, texts: new Map(), edits: []}
  const starts = [...text.matchAll(/<(header|data|stringdata|xmldata)\b((?:"[^"]{0,65535}"|[^"<>])*)>/gi)]
  for (const [index, {0: tag, 1: written = '', 2: inside = '', index: start}] of starts.entries()) {
    const name = written.toLowerCase()
    const attributes = attributesOf(inside)
    const rest = text.slice(start + tag.length, starts[index + 1]?.index)
    const end = inside.endsWith('/') ? 0 : rest.search(new RegExp(`</${name}>`, 'i'))
    const body = end < 0 ? rest : rest.slice(0, end)
    const linesOf = (child: string): string[] | undefined => {
      const content = childOf(body, child)
      return content === undefined ? undefined : content === '' ? [] : splitLines(content)
    }
    if (end < 0 && name !== 'stringdata')
      report(file, {
        rule: 'unapplied-edit',
        severity: 'warning',
        place: locate(start),
        text: `This <${name}> is never closed.`,
      })
    if (name === 'header') {
      const [version, author, description] = ['scriptversion', 'author', 'description'].map((child) =>
        childOf(body, child),
      )
      script.header = {name: attributes.get('name'), version, author, description}
    } else if (name === 'data') {
      const [section, dest, source] = ['section', 'dest', 'source'].map(linesOf)
      script.edits.push({
        script: file,
        place: locate(start),
        written: `${tag}${body}</data>`,
        attributes,
        section,
        dest,
        source,
      })
    } else script.texts.set(attributes.get('name')?.toLowerCase() ?? '', attributes.get('data') ?? body.trim())
  }
  return script
}
