import {isUtf8} from 'node:buffer'
import {Uri, workspace, type TextDocument} from 'vscode'
import type {LanguageClient} from 'vscode-languageclient/node'

/** The server's answer to `modwright/about`. */
export interface About {
  root: string
  isProject: boolean
  isFreelancer: boolean
  /** The lowest layer. */
  base: string | undefined
  /** Whether that is the setting's game, and not the mod's own. */
  isBaseOfSetting: boolean
  codePage: number
}

/** VS Code's names for the code pages that are not `windows` and their number. */
const encodings: Record<number, string> = {932: 'shiftjis', 936: 'gbk', 949: 'euckr', 950: 'cp950'}

/** What the server knows of the mods that are open. */
export class Mods {
  constructor(private readonly server: LanguageClient) {}

  /** Nothing, for a file that is in no mod. */
  async about(uri: Uri): Promise<About | undefined> {
    return (await this.server.sendRequest<About | null>('modwright/about', {uri: uri.toString()})) ?? undefined
  }

  async decodedCopy(uri: Uri): Promise<Uri> {
    const params = {command: 'modwright.decodedCopy', arguments: [uri.toString()]}
    return Uri.parse(await this.server.sendRequest<string>('workspace/executeCommand', params))
  }

  /** VS Code takes every file for UTF-8, and saving one that is in the code page would destroy its letters. */
  async openInItsEncoding(uri: Uri): Promise<TextDocument> {
    const document = await workspace.openTextDocument(uri)
    if (document.isDirty || document.encoding !== 'utf8' || isUtf8(await workspace.fs.readFile(uri))) return document
    const codePage = (await this.about(uri))?.codePage
    return codePage
      ? workspace.openTextDocument(uri, {encoding: encodings[codePage] ?? `windows${codePage}`})
      : document
  }
}
