import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {hashOf, ruleAsMarkdown, stampOf, statOf, type Rule} from '@modwright/core/internal'
import {decodeBinary, type Decoded} from '@modwright/game-freelancer/internal/lookup'
import {remember} from '@modwright/source/internal'
import {bytesOf, keyOf} from './documents.ts'

/** What any editor can open: read-only files in a temporary folder, which goes when the server ends. */
export class Copies {
  private folder: string | undefined
  private readonly decoded = new Map<string, (Decoded & {file: string}) | undefined>()
  private readonly originals = new Map<string, string>()
  private readonly pages = new Map<string, string>()

  /** Nothing, for a file that is text already. */
  decodedOf(file: string, codePage: number): (Decoded & {file: string}) | undefined {
    const key = `${file} ${codePage} ${stampOf(statOf(file))}`
    return remember(this.decoded, key, () => {
      const bytes = bytesOf(file)
      const decoded = bytes && decodeBinary(bytes, codePage)
      if (!decoded) return undefined
      const copy = this.write(key, path.basename(file), decoded.text)
      this.originals.set(keyOf(copy), file)
      return {...decoded, file: copy}
    })
  }

  originalOf(copy: string): string | undefined {
    return this.originals.get(keyOf(copy))
  }

  /** The address of a rule's entry in the manual. A plugin's rules have one too. */
  pageOf(rule: Rule): string {
    const key = `${rule.id} ${rule.summary}`
    return remember(this.pages, key, () => pathToFileURL(this.write(key, `${rule.id}.md`, ruleAsMarkdown(rule))).href)
  }

  private write(key: string, name: string, text: string): string {
    if (this.folder === undefined) {
      const folder = (this.folder = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'modwright-read-only-'))))
      process.on('exit', () => rmSync(folder, {recursive: true, force: true}))
    }
    const file = path.join(this.folder, hashOf(key).slice(0, 8), name)
    mkdirSync(path.dirname(file), {recursive: true})
    writeFileSync(file, text, {mode: 0o444})
    return file
  }
}
