import {readFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {statOf} from '@modwright/core/internal'
import {decodeText, isAsciiText, limits} from '@modwright/source/internal'
import {TextDocuments} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'

export function fileOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}

/** The same for all spellings of one file's path. */
export function keyOf(file: string): string {
  return process.platform === 'linux' ? file : path.normalize(file).toLowerCase()
}

export function bytesOf(file: string): Buffer | undefined {
  const stats = statOf(file)
  return stats?.isFile() && stats.size <= limits.parsedFileBytes ? readFileSync(file) : undefined
}

export const isBinary = (text: string): boolean => text.includes('\0') || text.startsWith('BINI\x01')

/** The files that the editor has open, and through them any other. */
export class Documents {
  readonly open = new TextDocuments(TextDocument)
  private readonly misread = new WeakMap<TextDocument, {version: number; isMisread: boolean}>()

  openAt(file: string): TextDocument | undefined {
    const key = keyOf(file)
    return this.open.all().find(({uri}) => keyOf(fileOf(uri) ?? '') === key)
  }

  /** A file that is not open is decoded as a build would, so its columns are those that an editor counts. */
  read(file: string, codePage: number | undefined): TextDocument {
    return (
      this.openAt(file) ??
      TextDocument.create(pathToFileURL(file).href, '', -1, decodeText(bytesOf(file) ?? '', codePage).text)
    )
  }

  /** What is to be checked in the place of the disk's files. */
  unsaved(): [file: string, TextDocument][] {
    return this.open.all().flatMap((document): [string, TextDocument][] => {
      const file = fileOf(document.uri)
      return file === undefined || this.isMisread(document, file) ? [] : [[file, document]]
    })
  }

  /** An editor may take a binary file for text, or the code page for UTF-8. Until it is edited, the disk is right. */
  private isMisread(document: TextDocument, file: string): boolean {
    const known = this.misread.get(document)
    if (known?.version === document.version) return known.isMisread
    const text = document.getText()
    const plain = (each: string): string => each.replace(/\r|^\ufeff/g, '').trimEnd()
    const bytes = isAsciiText(text) ? undefined : bytesOf(file)
    const isMisread =
      isBinary(text) ||
      (!!bytes && (['utf8', 'latin1'] as const).some((as) => plain(bytes.toString(as)) === plain(text)))
    this.misread.set(document, {version: document.version, isMisread})
    return isMisread
  }
}
