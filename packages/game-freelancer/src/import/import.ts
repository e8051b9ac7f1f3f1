import {
  haveSameBytes,
  type FileSet,
  type FoundFile,
  type Imported,
  type Importer,
  type NewFiles,
} from '@modwright/core/internal'
import type {IniRoot} from '@modwright/plugin-ini'
import {messagesOf, report} from '@modwright/source/internal'
import {Unapplied} from '../flmm/apply-edit.ts'
import {inlineTexts} from '../flmm/generated-texts.ts'
import {runScripts, unappliedFile, type ScriptRun} from '../flmm/run-scripts.ts'
import {dllPathsIn} from '../link/dll-slots.ts'
import {startupFile} from '../schema/roots.ts'
import {importDll} from './import-dll.ts'
import {importIni, type Converted} from './import-ini.ts'
import {importScene} from './import-scene.ts'
import {Reader, readIni} from './reader.ts'

/** The engine's start-up code reads these as lines, in which the spacing matters. */
const readAsLines = /^exe\/dacom[^/]*\.ini$/

class ModImport implements Imported {
  readonly files: NewFiles = {}
  readonly header: Imported['header']
  readonly messages: Imported['messages']
  private readonly scripts: ScriptRun
  private readonly convertedFrom = {text: 0, bini: 0}
  /** The lower-case paths of the resource DLLs, by slot. */
  private readonly dlls: string[]

  constructor(
    private readonly mod: FileSet,
    private readonly base: FileSet | undefined,
    private readonly keep: boolean,
    private readonly reader: Reader,
  ) {
    this.scripts = runScripts(mod, base, reader)
    ;({header: this.header, messages: this.messages} = this.scripts)
    const startup =
      this.editedIni(startupFile.toLowerCase()) ?? this.iniOf(mod, startupFile) ?? this.iniOf(base, startupFile)
    this.dlls = dllPathsIn(startup).map((path) => path.toLowerCase())
    if (this.scripts.unapplied) this.files[unappliedFile] = this.scripts.unapplied
    for (const [key, {path, lines}] of this.scripts.edited) this.addEdited(key, path, lines)
    for (const [key, found] of mod) if (!this.scripts.edited.has(key)) this.add(key, found)
    // YAML has no form of its own, so the project says which one most of these files had.
    if (this.convertedFrom.bini > this.convertedFrom.text) this.header.ini = 'bini'
  }

  private iniOf(files: FileSet | undefined, path: string): IniRoot | undefined {
    const found = files?.get(path.toLowerCase())
    return found && readIni(this.reader.open(found))
  }

  private editedIni(key: string): IniRoot | undefined {
    const lines = this.scripts.edited.get(key)?.lines
    return lines && readIni(this.reader.from(lines.join('\r\n')))
  }

  private addEdited(key: string, path: string, lines: string[]): void {
    const root = readAsLines.test(key) ? undefined : this.editedIni(key)
    if (root) this.inline(root, {path, file: path})
    const converted = root && importIni(root, this.iniOf(this.base, key), this.reader, true)
    if (!this.put(path, converted)) this.files[`src/${path}`] = lines.join('\r\n')
  }

  private inline(root: IniRoot, {path, file}: FoundFile): void {
    try {
      inlineTexts(root, this.scripts.texts)
    } catch (error) {
      if (!(error instanceof Unapplied)) throw error
      const note = Object.assign(this.reader.from(''), {path, data: {file}})
      report(note, {
        rule: 'unapplied-edit',
        severity: 'warning',
        place: 0,
        length: 0,
        text: `A text of this file was not generated: ${error.message}.`,
      })
      this.messages.push(...messagesOf(note))
    }
  }

  private put(path: string, converted: Converted): boolean {
    if (converted && converted !== 'same') this.files[`src/${path}${converted[0]}`] = converted[1]
    return converted !== undefined
  }

  /** The source that the mod's DLLs were once made from may be stale, and would clash with them. */
  private isSuperseded(key: string): boolean {
    const frc = /([^/]*)\.frc$/.exec(key)?.[1]
    return frc === undefined
      ? key.endsWith('infocards.txt') && !this.keep && this.dlls.some((dll) => this.mod.has(dll))
      : this.mod.has(`exe/${frc}.dll`)
  }

  private add(key: string, found: FoundFile): void {
    const below = this.base?.get(key)
    if (below && haveSameBytes(found.file, below.file)) return
    if (this.isSuperseded(key)) this.files[`legacy/${found.path}`] = {copyOf: found.file}
    else if (this.keep || !this.convert(key, found, below)) this.files[`src/${found.path}`] = {copyOf: found.file}
  }

  private convert(key: string, found: FoundFile, below: FoundFile | undefined): boolean {
    const {reader} = this
    if (key.endsWith('.thn')) return this.put(found.path, importScene(reader.open(found), reader))
    if (key.endsWith('.ini') && !readAsLines.test(key)) {
      const root = this.iniOf(this.mod, key)
      if (!root?.children.length) return false
      this.inline(root, found)
      this.convertedFrom[(root.children[0]?.place ?? 0) < 0 ? 'bini' : 'text']++
      return this.put(found.path, importIni(root, this.iniOf(this.base, key), reader, false))
    }
    const dll =
      this.dlls.includes(key) && importDll(reader.open(found), this.dlls.indexOf(key), below && reader.open(below))
    if (!dll) return false
    if (dll.texts !== undefined) this.files[`src/${found.path.slice(0, -'.dll'.length)}.text.yaml`] = dll.texts
    if (dll.shell) this.files[`src/${found.path}`] = dll.shell
    return true
  }
}

export const importer: Importer = {
  isWrapper: (name) => name !== 'exe' && name !== 'data',
  run: (mod, base, {keep, codePage}) => new ModImport(mod, base, keep, new Reader(codePage)),
}
