import {posix} from 'node:path'
import {
  hashOf,
  haveSameBytes,
  unappliedFile,
  type FileSet,
  type FoundFile,
  type Imported,
  type Importer,
  type ImportSettings,
  type NewFiles,
} from '@modwright/core/internal'
import {dllPathsIn, startupFile} from '@modwright/freelancer-model/internal'
import {idsPerDll} from '@modwright/plugin-dll/internal'
import type {IniRoot} from '@modwright/plugin-ini'
import {decodeFile, encodeCodePage, Message} from '@modwright/source/internal'
import {Reader, readIni} from '../convert/reader.ts'
import {Unapplied} from '../flmm/find-lines.ts'
import {inlineTexts} from '../flmm/generated-texts.ts'
import type {Choice} from '../flmm/options.ts'
import {Scripts, type Outcome} from '../flmm/run-scripts.ts'
import type {Edit} from '../flmm/script.ts'
import {importDll, importFrc} from './import-dll.ts'
import {importIni, type Converted} from './import-ini.ts'
import {mostCombinations, optionalChanges} from './import-options.ts'
import {importScene} from './import-scene.ts'

/** The engine's start-up code reads these as lines, in which the spacing matters. */
const readAsLines = /^exe\/dacom[^/]*\.ini$/

class ModImport implements Imported {
  readonly files: NewFiles = {}
  readonly header: Imported['header']
  readonly messages: Imported['messages'] = []
  readonly appliedEdits: number
  readonly isDamaged: boolean
  private readonly scripts: Scripts
  private readonly convertedFrom = {text: 0, bini: 0}
  /** The lower-case paths of the resource DLLs, by slot. */
  private readonly dlls: string[]
  private readonly dllNames: string[]
  /** The `when` of each folder that lies over the sources. */
  private readonly overlays = new Map<string, string>()
  private folder = 'src'

  constructor(
    private readonly mod: FileSet,
    private readonly base: FileSet | undefined,
    private readonly settings: ImportSettings,
    private readonly reader: Reader,
  ) {
    const scripts = (this.scripts = new Scripts(mod, base, reader))
    this.dllNames = dllPathsIn(this.treeOf(scripts.outcomeOf(startupFile.toLowerCase(), new Map())))
    this.dlls = this.dllNames.map((path) => path.toLowerCase())
    for (const [key, edits] of scripts.targets) if (!scripts.spent.has(key)) this.addScripted(key, edits)
    for (const key of scripts.spent) scripts.outcomeOf(key, new Map())
    for (const [key, found] of mod) if (!scripts.targets.has(key) && !scripts.spent.has(key)) this.add(key, found)
    const {messages, unapplied, applied, isDamaged} = scripts.finish()
    this.isDamaged = isDamaged
    this.messages.push(...messages)
    this.appliedEdits = applied
    if (unapplied) this.files[unappliedFile] = unapplied
    const {name: title, savesafe, modurl, author, description} = scripts.header
    const overlays = [...this.overlays].map(([folder, when]) => `  ${folder}: ${when}\n`).join('')
    this.header = {
      version: /\bv?(\d+(\.\d+)+\w*)\s*$/i.exec(title ?? '')?.[1],
      author,
      description,
      // YAML has no form of its own, so the project says which one most of these files had.
      ini: this.convertedFrom.bini > this.convertedFrom.text ? 'bini' : undefined,
      options: {flmm: 'edits', title, savesafe: savesafe && String(/^true$/i.test(savesafe)), modurl},
      more: scripts.options.toYaml() + (overlays && `overlays:\n${overlays}`),
    }
  }

  private iniOf(files: FileSet | undefined, path: string): IniRoot | undefined {
    const found = files?.get(path.toLowerCase())
    return found && readIni(this.reader.open(found))
  }

  private treeOf(outcome: Outcome | undefined): IniRoot | undefined {
    const {lines, found} = outcome ?? {}
    return lines ? readIni(this.reader.from(lines.join('\r\n'))) : found && readIni(this.reader.open(found))
  }

  private addScripted(key: string, edits: Edit[]): void {
    const {scripts} = this
    const {options} = scripts
    const ids = options.namedBy(edits)
    const usual = scripts.outcomeOf(key, new Map())
    if (ids.length > 0 && usual && this.addWithWhen(key, usual, ids)) return
    if (usual) this.addOutcome(key, usual)
    if (options.countOf(ids) > mostCombinations) {
      const optional = edits.filter((edit) => options.namedBy([edit]).length > 0)
      return scripts.giveUp(optional, 'too many options change this file together, so only their defaults were taken')
    }
    for (const choice of options.choices(ids, ids.length)) {
      const outcome = scripts.outcomeOf(key, choice)
      if (!outcome || (outcome.found === usual?.found && String(outcome.lines) === String(usual?.lines))) continue
      this.folder = `options/${options
        .varsOf(choice, ids)
        .map((pair) => pair.join('-'))
        .join('+')
        .replace(/(?<=^.{60}).{11,}/, (rest) => `-${hashOf(rest).replace(/\W/g, '').slice(0, 8).toLowerCase()}`)}`
      this.overlays.set(this.folder, options.when(choice, ids))
      const count = Object.keys(this.files).length
      this.addOutcome(key, outcome)
      // What says the same as the base must still take the place of the mod's usual file.
      if (count === Object.keys(this.files).length)
        this.files[`${this.folder}/${outcome.path}`] = this.contentOf(outcome)
      this.folder = 'src'
    }
  }

  /** One source for all choices, where that can be. */
  private addWithWhen(key: string, usual: Outcome, ids: number[]): boolean {
    if (!key.endsWith('.ini') || readAsLines.test(key) || this.settings.keep) return false
    const treeOf = (choice: Choice): IniRoot | undefined => {
      const root = this.treeOf(this.scripts.outcomeOf(key, choice))
      if (root) this.inline(root, {path: usual.path, file: usual.path})
      return root
    }
    const root = treeOf(new Map())
    const converted = root && importIni(root, this.iniOf(this.base, key), this.reader, !this.mod.has(key))
    const optional = converted && optionalChanges(this.scripts.options, ids, treeOf)
    if (!converted || optional === undefined) return false
    const [suffix, text] = converted === 'same' ? ['.patch.yaml', ''] : converted
    if (text + optional) this.put(usual.path, [suffix, text + optional])
    return true
  }

  private contentOf({lines, found}: Outcome): NewFiles[string] {
    return lines ? encodeCodePage(lines.join('\r\n'), this.reader.codePage) : {copyOf: found?.file ?? ''}
  }

  private addOutcome(key: string, outcome: Outcome): void {
    const {path, lines, found} = outcome
    if (!lines) return found && this.add(key, {...found, path})
    const root = key.endsWith('.ini') && !readAsLines.test(key) ? this.treeOf(outcome) : undefined
    if (root) this.inline(root, {path, file: path})
    const converted = root && importIni(root, this.iniOf(this.base, key), this.reader, true)
    if (this.put(path, converted)) return
    this.files[`${this.folder}/${path}`] = this.contentOf(outcome)
    if (lines.some((line) => /;\s*GENERATE(STR|XML)RES/i.test(line)))
      this.warn({path, file: path}, 'only YAML can hold its texts')
  }

  private warn({path, file}: FoundFile, why: string): void {
    const text = `A text of this file was not generated: ${why}.`
    if (!this.messages.some((each) => each.file === path && each.reason === text))
      this.messages.push(
        new Message({rule: 'unapplied-edit', place: 0, length: 0, text}, {file, name: path}, 'warning'),
      )
  }

  private inline(root: IniRoot, found: FoundFile): void {
    try {
      inlineTexts(root, this.scripts.texts)
    } catch (error) {
      if (!(error instanceof Unapplied)) throw error
      this.warn(found, error.message)
    }
  }

  private put(path: string, converted: Converted): boolean {
    if (converted && converted !== 'same') this.files[`${this.folder}/${path}${converted[0]}`] = converted[1]
    return converted !== undefined
  }

  /** The source that the mod's DLLs were once made from may be stale, and would clash with them. */
  private isSuperseded(key: string): boolean {
    const frc = /([^/]*)\.frc$/.exec(key)?.[1]
    return frc === undefined
      ? key.endsWith('infocards.txt') && !this.settings.keep && this.dlls.some((dll) => this.mod.has(dll))
      : this.mod.has(`exe/${frc}.dll`)
  }

  /** A `.frc` is named for the DLL that it fills, which is that of its ids' slot. */
  private namedForSlot(found: FoundFile): FoundFile {
    const id = Number(/^\s*[SHI]\s+(\d+)/m.exec(decodeFile(this.reader.open(found)).text)?.[1])
    const dll = id >= idsPerDll ? this.dllNames[Math.floor(id / idsPerDll)] : undefined
    const path = dll?.replace(/\.dll$/i, '.frc') ?? ''
    const fits = this.dlls.includes(`exe/${found.path.toLowerCase().replace(/^.*\/|\.frc$/g, '')}.dll`)
    return !dll || fits || this.mod.has(path.toLowerCase()) || `${this.folder}/${path}` in this.files
      ? found
      : {...found, path}
  }

  private add(given: string, original: FoundFile): void {
    const found = given.endsWith('.frc') ? this.namedForSlot(original) : original
    const key = found === original ? given : found.path.toLowerCase()
    const below = this.base?.get(key)
    if (below && haveSameBytes(found.file, below.file)) return
    if (this.isSuperseded(key)) this.files[`legacy/${found.path}`] = {copyOf: found.file}
    else if (this.settings.keep || !this.convert(key, found, below))
      this.files[`${this.folder}/${found.path}`] = {copyOf: found.file}
  }

  /** A `.frc` has all the texts of its DLL. To be combined with other mods, it must have only those that it changes. */
  private convertFrc(key: string, found: FoundFile): boolean {
    const dll = `exe/${posix.basename(key, '.frc')}.dll`
    const original = this.settings.isRequired && this.dlls.includes(dll) ? this.base?.get(dll) : undefined
    const texts = original && importFrc(this.reader.open(found), this.dlls.indexOf(dll), this.reader.open(original))
    if (texts) this.files[`${this.folder}/${found.path.slice(0, -'.frc'.length)}.text.yaml`] = texts
    return texts !== undefined
  }

  private convert(key: string, found: FoundFile, below: FoundFile | undefined): boolean {
    const {reader} = this
    if (key.endsWith('.frc')) return this.convertFrc(key, found)
    if (key.endsWith('.thn')) return this.put(found.path, importScene(reader.open(found), reader))
    if (key.endsWith('.ini') && !readAsLines.test(key)) {
      const root = readIni(reader.open(found))
      if (!root?.children.length) return false
      this.inline(root, found)
      this.convertedFrom[(root.children[0]?.place ?? 0) < 0 ? 'bini' : 'text']++
      return this.put(found.path, importIni(root, this.iniOf(this.base, key), reader, false))
    }
    const dll =
      this.dlls.includes(key) && importDll(reader.open(found), this.dlls.indexOf(key), below && reader.open(below))
    if (!dll) return false
    if (dll.texts !== undefined)
      this.files[`${this.folder}/${found.path.slice(0, -'.dll'.length)}.text.yaml`] = dll.texts
    if (dll.shell) this.files[`${this.folder}/${found.path}`] = dll.shell
    return true
  }
}

export const importer: Importer = {
  isWrapper: (name) => name !== 'exe' && name !== 'data',
  run: (mod, base, settings) => new ModImport(mod, base, settings, new Reader(settings.codePage)),
}
