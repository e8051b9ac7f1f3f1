import {pathToFileURL} from 'node:url'
import type {Span} from '@modwright/core/internal'
import {byteOf, pointOf, remember} from '@modwright/source/internal'
import {Range, type Location} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {Workspace} from '../project/workspace.ts'
import {lineEnd, type Word} from '../syntax/block.ts'

export const rangeOf = (document: TextDocument, {start, end}: Pick<Word, 'start' | 'end'>): Range =>
  Range.create(document.positionAt(start), document.positionAt(end))

const isWordPart = (character = ''): boolean => /[\p{L}\p{N}_]/u.test(character)

/** A text as a whole word, at or after an offset on its line. Letter case is ignored. */
export function wordAfter(text: string, offset: number, wanted: string, end = lineEnd(text, offset)): Word | undefined {
  const pattern = new RegExp(wanted.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi')
  for (const {0: found, index} of wanted === '' ? [] : text.slice(offset, end).matchAll(pattern)) {
    const start = offset + index
    if (!isWordPart(text[start - 1]) && !isWordPart(text[start + found.length]))
      return {text: found, start, end: start + found.length}
  }
  return undefined
}

export interface Found {
  document: TextDocument
  /** Where the place is. */
  offset: number
  isDecoded: boolean
}

/** Turns places into what an editor can show, for one request. It reads each file once. */
export class Locator {
  private readonly read = new Map<string, TextDocument>()

  constructor(
    private readonly workspace: Workspace,
    private readonly codePage: number,
  ) {}

  documentOf(file: string): TextDocument {
    return remember(this.read, file, () => this.workspace.documents.read(file, this.codePage))
  }

  /** A place in a binary file is one in its decoded copy. Lines and columns count from 1. */
  find(file: string, {line = 1, column = 1, offset}: {line?: number; column?: number; offset?: number}): Found {
    const decoded = offset === undefined ? undefined : this.workspace.copies.decodedOf(file, this.codePage)
    const document = this.documentOf(decoded?.file ?? file)
    const position =
      offset === undefined
        ? {line: line - 1, character: column - 1}
        : {line: decoded?.lineAt(offset) ?? 0, character: 0}
    return {document, offset: document.offsetAt(position), isDecoded: !!decoded}
  }

  /** `word` is absent if the text does not stand there as it is, as when it is worked out. */
  findWord({file, place}: Span, text: string): Found & {word: Word | undefined} {
    const found = this.find(file.sourceAt(place).file, {
      ...pointOf(file.originAt(place)?.place ?? place),
      offset: byteOf(place),
    })
    const all = found.document.getText()
    // A compiled scene has no lines to go by.
    const end = found.isDecoded && found.offset === 0 ? all.length : undefined
    const from =
      found.isDecoded && !end
        ? found.offset + all.slice(found.offset, lineEnd(all, found.offset)).indexOf('=') + 1
        : found.offset
    return {...found, word: wordAfter(all, from, text, end)}
  }

  locate(span: Span, text: string): Location {
    const {document, offset, word} = this.findWord(span, text)
    return {uri: document.uri, range: rangeOf(document, word ?? {start: offset, end: offset})}
  }

  startOf(file: string): Location {
    const shown = this.workspace.copies.decodedOf(file, this.codePage)?.file ?? file
    return {
      uri: this.workspace.documents.openAt(shown)?.uri ?? pathToFileURL(shown).href,
      range: Range.create(0, 0, 0, 0),
    }
  }
}
