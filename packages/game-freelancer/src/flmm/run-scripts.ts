import {unappliedFile, type FileSet, type FoundFile} from '@modwright/core/internal'
import {gamePath} from '@modwright/freelancer-model/internal'
import {isBini} from '@modwright/plugin-bini'
import {
  asBuffer,
  decodeFile,
  Message,
  messagesOf,
  pushTo,
  remember,
  report,
  splitLines,
} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {unmasked} from '../convert/identify.ts'
import {iniText, Reader} from '../convert/reader.ts'
import {EditedText} from './edited-text.ts'
import {Unapplied} from './find-lines.ts'
import {requestIn} from './generated-texts.ts'
import {Options, type Choice} from './options.ts'
import {readScript, type Edit, type Script} from './script.ts'

/** A file as the scripts leave it: one that is copied, or lines. */
export interface Outcome {
  path: string
  found?: FoundFile | undefined
  lines?: string[] | undefined
}

/** The same while its edits go on. */
type Draft = Outcome & {text?: EditedText}

const methodOf = (edit: Edit): string => edit.attributes.get('method')?.toLowerCase() ?? ''

function pathIn(edit: Edit, attribute: string): string {
  const written = edit.attributes.get(attribute)
  const path = written && gamePath('.', written).replace(/^\.\//, '')
  if (!path || /^\.\.|[:*?"<>|]/.test(path)) throw new Unapplied(`its \`${attribute}\` is not a path within the game`)
  return path
}

/** The scripts of a mod, carried out on its files and the base's. */
export class Scripts {
  readonly header: Script['header']
  readonly texts: Script['texts']
  readonly options: Options
  /** The edits that make each file, by its lower-case path. */
  readonly targets = new Map<string, Edit[]>()
  /** Files of the mod that are only there to be copied or renamed. */
  readonly spent = new Set<string>()
  private readonly files: VFile[] = []
  private readonly edits: Edit[]
  private readonly failures = new Map<Edit, string>()
  /** Those that the default choices leave out. */
  private readonly optional = new Set<Edit>()
  private readonly worked = new Set<Edit>()
  private readonly textOf = new Map<FoundFile, string[]>()

  /** It takes the scripts out of `mod`. */
  constructor(
    private readonly mod: FileSet,
    private readonly base: FileSet | undefined,
    private readonly reader: Reader,
  ) {
    const candidates = mod.has('script.xml') ? [...mod].filter(([key]) => /^[^/]+\.xml$/.test(key)) : []
    for (const [key, found] of candidates.sort(
      ([left], [right]) => Number(right === 'script.xml') - Number(left === 'script.xml'),
    )) {
      const file = reader.open(found)
      if (/<(script|data)\b/i.test(decodeFile(file).text) && mod.delete(key)) this.files.push(file)
    }
    const scripts = this.files.map(readScript)
    this.header = scripts[0]?.header ?? {}
    this.texts = new Map(scripts.flatMap((script) => [...script.texts]))
    this.edits = scripts.flatMap(({edits}) => edits)
    this.options = new Options(
      scripts.flatMap(({options}) => options),
      this.edits,
    )
    for (const edit of this.edits) this.attempt(edit, () => this.sort(edit))
  }

  /** What a file is under a choice of options; nothing, if there is none then. `before` stops short of one edit. */
  outcomeOf(key: string, choice: Choice, before?: Edit): Outcome | undefined {
    const found = this.mod.get(key) ?? this.base?.get(key)
    const edits = this.targets.get(key) ?? []
    let outcome: Draft | undefined = found && {path: found.path, found}
    for (const edit of edits) {
      if (before && this.edits.indexOf(edit) >= this.edits.indexOf(before)) break
      this.attempt(edit, () => {
        if (!this.options.applies(edit, new Map())) this.optional.add(edit)
        if (!this.options.applies(edit, choice)) return
        outcome = this.run(edit, outcome, choice, edits)
        this.worked.add(edit)
      })
    }
    return outcome?.text ? {path: outcome.path, lines: outcome.text.lines} : outcome
  }

  /** Reports edits that the sources cannot express. */
  giveUp(edits: Edit[], why: string): void {
    for (const edit of edits) {
      this.failures.set(edit, why)
      this.worked.delete(edit)
    }
  }

  /** Ends the import. An edit that fails only under some choices fails there in the manager too. */
  finish(): {messages: Message[]; unapplied: string | undefined; applied: number; isDamaged: boolean} {
    const left = this.edits.filter((edit) => !this.worked.has(edit))
    for (const edit of left) {
      const text = `This edit was not applied: ${this.failures.get(edit) ?? 'no choice of options reaches it'}.`
      report(edit.script, {
        rule: 'unapplied-edit',
        severity: 'warning',
        place: edit.place,
        text,
        fix: `It is kept in ${unappliedFile}. Write it as a patch.`,
      })
    }
    const data = [...this.texts].map(([name, text]) => `<!-- ${name}: ${text} -->\n`).join('')
    const kept = left.map((edit) => `<!-- Not applied: ${this.failures.get(edit)}. -->\n${edit.written}\n\n`).join('')
    return {
      messages: this.files.flatMap((file) => messagesOf(file)),
      unapplied: left.length > 0 ? `<script>\n\n${kept}</script>\n${data}` : undefined,
      applied: this.edits.length - left.length,
      isDamaged: left.some((edit) => !this.optional.has(edit)),
    }
  }

  private attempt(edit: Edit, work: () => void): void {
    try {
      work()
    } catch (error) {
      if (!(error instanceof Unapplied)) throw error
      if (!this.failures.has(edit)) this.failures.set(edit, error.message)
    }
  }

  private sort(edit: Edit): void {
    const [method, path] = [methodOf(edit), pathIn(edit, 'file')]
    pushTo(this.targets, (method === 'renamefile' ? pathIn(edit, 'newfilename') : path).toLowerCase(), edit)
    const source = method === 'copyfile' ? pathIn(edit, 'sourcefile').toLowerCase() : ''
    if (this.mod.has(source) && !/^(data|exe)\//.test(source)) this.spent.add(source)
    if (method !== 'renamefile') return
    if (this.mod.has(path.toLowerCase()) && !edit.attributes.has('options')) this.spent.add(path.toLowerCase())
    if (this.spent.has(path.toLowerCase()) && !this.base?.has(path.toLowerCase())) return
    const text = `${path} is copied to its new name, and the old one stays: a mod cannot take a file out of the game.`
    report(edit.script, {
      rule: 'unapplied-edit',
      severity: 'warning',
      place: edit.place,
      text,
      fix: 'If it must not be loaded, take out the line that names it.',
    })
  }

  private missing(path: string): Unapplied {
    return new Unapplied(
      this.base ? `neither the mod nor the base has ${path}` : `${path} is the game's, and no --base was given`,
    )
  }

  private run(edit: Edit, present: Draft | undefined, choice: Choice, ofFile: Edit[]): Draft {
    const [method, file] = [methodOf(edit), pathIn(edit, 'file')]
    if (method === 'copyfile' || method === 'renamefile') {
      const [from, to] =
        method === 'copyfile' ? [pathIn(edit, 'sourcefile'), file] : [file, pathIn(edit, 'newfilename')]
      const source = this.outcomeOf(from.toLowerCase(), choice, edit)
      if (!source) throw this.missing(from)
      return {...source, path: present?.path ?? this.spell(to)}
    }
    const isNew = /^true$/i.test(edit.attributes.get('newfile') ?? '')
    if (!present && !isNew) throw this.missing(file)
    for (const line of edit.pairs.flatMap(({source = []}) => source)) requestIn(line, this.texts)
    const lines = (): string[] => (isNew || !present ? [] : (present.lines ?? this.linesOf(present.found as FoundFile)))
    const text = (!isNew && present?.text) || new EditedText(lines(), ofFile)
    text.apply(edit)
    return {path: present?.path ?? this.spell(file), text}
  }

  /** Scripts write the game's two folders in any letter case. */
  private spell(path: string): string {
    return path.replace(/^(data|exe)\//i, (folder) => folder.toUpperCase())
  }

  private linesOf(found: FoundFile): string[] {
    return remember(this.textOf, found, () => {
      const file = this.reader.open(found)
      file.value = unmasked(asBuffer(file.value))
      const text = isBini(file.value) ? iniText(file) : decodeFile(file).text
      if (text.includes('\0')) throw new Unapplied(`${found.path} is no text`)
      return splitLines(text)
    })
  }
}
