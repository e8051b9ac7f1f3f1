import {readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {VFile} from 'vfile'
import {hasErrors, report} from './diagnostics/diagnostic.ts'
import {Fault} from './diagnostics/fault.ts'
import {messagesOf, type Message} from './diagnostics/message.ts'
import {limits} from './limits.ts'
import {unclearEncoding} from './text/unclear-encoding.ts'

/** Opens files outside a build, as `mod convert` does, and gathers their messages. */
export class LooseFiles {
  private readonly opened: VFile[] = []

  constructor(private readonly codePage?: number) {}

  open(name: string): VFile {
    if (statSync(name).size > limits.parsedFileBytes) throw new Fault(`${name} is larger than 64 MB.`)
    return this.add(name, readFileSync(name))
  }

  add(name: string, value: Uint8Array | string): VFile {
    const openPart = (part: string): VFile => this.open(path.resolve(path.dirname(name), part.replaceAll('\\', '/')))
    const data = {codePage: this.codePage, file: name, sourceIndex: this.opened.length, isCompact: true, openPart}
    const file = new VFile({path: path.relative('.', name), value, data})
    this.opened.push(file)
    return file
  }

  get hasErrors(): boolean {
    return this.opened.some(hasErrors)
  }

  get messages(): Message[] {
    return this.opened.flatMap((each) => messagesOf(each, this.opened))
  }
}

export interface ConvertOptions {
  to?: string
  /** The place of a file of texts among those that the game lists, which its ids depend on. */
  slot?: number
  codePage?: number
}

/** Converts one file, with no project. With errors, nothing is written. */
export type Converter = (
  input: string,
  output: string,
  options: ConvertOptions,
) => Promise<{messages: Message[]; form: string}>

/** For a file whose text is to be written in another encoding. */
export function warnOfEncoding(file: VFile): void {
  const doubt = unclearEncoding(file)
  if (doubt) report(file, {...doubt, severity: 'warning', fix: 'Name its code page with --codepage.'})
}
