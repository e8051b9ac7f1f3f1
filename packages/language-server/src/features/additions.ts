import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {findIgnoringCase, isWithin} from '@modwright/core/internal'
import {listed, sameName, yamlScalar} from '@modwright/source/internal'
import {TextEdit, type Diagnostic, type WorkspaceEdit} from 'vscode-languageserver'
import type {Source} from '../project/source.ts'
import {firstValue, lineEnd, lineStart, type Block} from '../syntax/block.ts'
import type {Locator} from './locator.ts'
type Pair = [key: string, values: string[]]

/** The lines of "Add `a = 1` and `b = 2, 3`." */
function pairsIn(message: string): Pair[] {
  const offer = /^Add (`[^`]+`(?:(?:, | and )`[^`]+`)*)\.$/m.exec(message)?.[1] ?? ''
  return [...offer.matchAll(/`([\w%]+)(?: = ([^`]*))?`/g)].map(([, key = '', values]) => [
    key,
    values?.split(',').map((each) => each.trim()) ?? [],
  ])
}

const asIni = ([key, values]: Pair): string => (values.length > 0 ? `${key} = ${values.join(', ')}` : key)

function asYaml([key, values]: Pair): string {
  const items = values.map((value) => yamlScalar(value))
  return `${yamlScalar(key)}: ${items.length === 1 ? items[0] : `[${items.join(', ')}]`}`
}

const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n'

/** Puts lines at the end of a section that is written out, in the form that it has. */
function intoSection({document, isYaml}: Source, block: Block, pairs: Pair[]): TextEdit | undefined {
  const text = document.getText()
  const insert = (offset: number, added: string): TextEdit => TextEdit.insert(document.positionAt(offset), added)
  const below = (offset: number, lines: string[]): TextEdit =>
    insert(lineEnd(text, offset), lines.map((line) => lineEndOf(text) + line).join(''))
  if (!isYaml) return below(block.end, pairs.map(asIni))
  const [first] = block.lines
  if (!first) return undefined
  const opener = /[[{]|- /.exec(text.slice(block.name.end, first.key.start).replace(/#.*/g, ''))?.[0]
  const isList = opener === '[' || opener === '- '
  if (!isList && pairs.some(([key]) => block.lines.some((line) => sameName(line.key.text, key)))) return undefined
  const end = text.slice(0, block.end).trimEnd().length
  if (opener === '{' || opener === '[')
    return insert(
      text.slice(0, end - 1).replace(/,?\s*$/, '').length,
      pairs.map((pair) => `, ${asYaml(pair)}`).join(''),
    )
  const indent = text.slice(lineStart(text, first.key.start), first.key.start)
  return /^[ -]*$/.test(indent)
    ? below(
        end,
        pairs.map((pair) => indent + asYaml(pair)),
      )
    : undefined
}

/** The step of a patch that adds lines to the section which a block makes or changes. */
function stepFor(blocks: Block[], block: Block, pairs: Pair[]): string[] | undefined {
  const own = blocks.filter((each) => each === block || each.selector === (block.selector ?? block))
  const named =
    own.findLast((each) => each.role !== 'selector' && firstValue(each, 'nickname')) ?? block.selector ?? block
  const line =
    named.lines.find(({key}) => sameName(key.text, 'nickname')) ??
    (named.role === 'selector' ? named.lines[0] : undefined)
  const values = line?.values.map(({text}) => text) ?? []
  if (values.some((value) => value.includes('$(')) || (!line && named.role !== 'selector')) return undefined
  const selector = line ? `{${block.name.text}: {${asYaml([line.key.text, values])}}}` : block.name.text
  return [`- edit: ${selector}`, `  append: {${pairs.map(asYaml).join(', ')}}`]
}

/** Adds lines at the end of a source, which is made if the editor can make files. */
function ontoFile(
  source: Source,
  locator: Locator,
  name: string,
  lines: string[],
  mayCreate: boolean,
): WorkspaceEdit | undefined {
  const {src} = source.loaded.config
  const wanted = path.join(src, name)
  const file = findIgnoringCase(wanted) ?? findIgnoringCase(wanted.replace(/\.yaml$/, '.yml'))
  if (!isWithin(src, wanted)) return undefined
  if (!file) {
    const uri = pathToFileURL(wanted).href
    const edits = [TextEdit.insert({line: 0, character: 0}, `${lines.join('\n')}\n`)]
    return mayCreate
      ? {
          documentChanges: [
            {kind: 'create', uri},
            {textDocument: {uri, version: null}, edits},
          ],
        }
      : undefined
  }
  const document = locator.documentOf(file)
  const text = document.getText()
  const gap = [...(/(^|[\r\n])$/.test(text) ? [] : ['']), ...(/\.ini$/i.test(file) ? [''] : [])]
  return {
    changes: {
      [document.uri]: [TextEdit.insert(document.positionAt(text.length), [...gap, ...lines, ''].join(lineEndOf(text)))],
    },
  }
}

/** What a message about a missing part offers to add, as a title and an edit. */
export function additionFor(
  source: Source,
  locator: Locator,
  {message, range}: Diagnostic,
  mayCreate: boolean,
): [string, WorkspaceEdit | undefined] {
  const [, name, added] = /^Add this to (.*):\n([^]*)/m.exec(String(message)) ?? []
  if (name && added)
    return [`Add it to ${path.posix.basename(name)}`, ontoFile(source, locator, name, added.split('\n'), mayCreate)]
  const {document} = source
  const [pairs, offset] = [pairsIn(String(message)), document.offsetAt(range.start)]
  const title = `Add ${listed(pairs.map(([key]) => key))}`
  const blocks =
    pairs.length > 0 ? source.blocks(document.getText(), offset, offset).filter(({role}) => role !== 'verb') : []
  const block = blocks.find(({end}) => offset <= end)
  if (!block) return [title, undefined]
  const edit = block.role === 'section' || block.role === 'item' ? intoSection(source, block, pairs) : undefined
  if (edit) return [title, {changes: {[document.uri]: [edit]}}]
  const step = stepFor(blocks, block, pairs)
  return [title, step && ontoFile(source, locator, `${source.path}.patch.yaml`, step, mayCreate)]
}
