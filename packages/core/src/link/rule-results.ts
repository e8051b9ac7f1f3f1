import {once, remember, type Place} from '@modwright/source/internal'
import {hashOf} from '../disk/stamp.ts'
import type {GameFile} from '../game/game-file.ts'
import {currentRevision, tracked, type Topic} from '../game/query.ts'
import type {LinkDiagnostic, ScannedFile} from '../game/scanned-file.ts'
import type {ScanCache} from '../scan/cache.ts'
import type {CachedFile} from '../scan/cached-file.ts'
import type {FileTable} from '../scan/file-table.ts'

type Subject = ScannedFile | string

/** The topics that some results depend on. Most results share theirs with many others. */
interface Basis {
  topics: string[]
  /** The revision at which they were known to hold. */
  at: number
}

interface RuleResult {
  /** Its diagnostics as JSON, once they have been stored. */
  json?: string | undefined
  basis: Basis
  diagnostics: LinkDiagnostic[]
}

type StoredDiagnostic = Omit<LinkDiagnostic, 'file' | 'blame' | 'related' | 'suggest'> & {
  related?: [number, Place, string][] | undefined
  file?: number
  blame?: [number, Place][]
  suggests?: true
}

/** The first line of a note. A line with the diagnostics of each result follows it. */
interface Head {
  bases: string[][]
  /** For each result its subject, where a file stands as its id, and the index of its basis. */
  rows: (number | string)[]
}

const none: LinkDiagnostic[] = []
const prefix = 'results '
const idOf = (file: GameFile): number => (file as CachedFile).id
const keyOf = (subject: Subject): number | string => (typeof subject === 'string' ? subject : idOf(subject))

function storedForm({file, blame, related, suggest, ...plain}: LinkDiagnostic): StoredDiagnostic {
  return {
    file: file && idOf(file),
    blame: blame?.map((span) => [idOf(span.file), span.place]),
    related: related?.map((span) => [idOf(span.file), span.place, span.text]),
    suggests: suggest && true,
    ...plain,
  }
}

/** A suggestion is a search that cannot be stored, so the rule runs `again` for a message that is shown. */
function revived(json: string, files: ScannedFile[], again: () => LinkDiagnostic[]): LinkDiagnostic[] {
  return (JSON.parse(json) as StoredDiagnostic[]).map((stored, index) => {
    // Changed in place: copying thousands of them is much of a rebuild.
    const diagnostic = stored as unknown as LinkDiagnostic
    if (stored.file !== undefined) diagnostic.file = files[stored.file]
    diagnostic.blame = stored.blame?.map((span) => ({file: files[span[0]] as ScannedFile, place: span[1]}))
    diagnostic.related = stored.related?.map(([id, place, text]) => ({file: files[id] as ScannedFile, place, text}))
    if (stored.suggests) diagnostic.suggest = () => again()[index]?.suggest?.()
    return diagnostic
  })
}

/** What each rule has found of each subject, with the topics that it read. A result is worked out again when one of them changes. */
export class RuleResults {
  private byName = new Map<string, Map<number | string, RuleResult>>()
  private used = new Set<string>()
  private readonly signatures: Record<string, string>

  constructor(
    private readonly table: FileTable,
    private readonly cache: ScanCache,
  ) {
    this.signatures = JSON.parse(cache.note('signatures') ?? '{}') as Record<string, string>
  }

  /** For a new table, in which the old ids mean other files. */
  static forget(cache: ScanCache): void {
    cache.dropNotes((name) => name.startsWith(prefix))
  }

  /** For a world in which other files have derived layers. */
  clear(): void {
    RuleResults.forget(this.cache)
    this.byName = new Map()
  }

  topic(name: string, signature: string): Topic {
    const topic = this.table.topics.get(name)
    const hash = hashOf(signature)
    if (this.signatures[name] !== hash) {
      this.signatures[name] = hash
      this.cache.setNote('signatures', JSON.stringify(this.signatures))
      topic.change()
    }
    return topic
  }

  get<Each extends Subject>(
    name: string,
    subjects: readonly Each[],
    check: (subject: Each) => LinkDiagnostic[],
  ): LinkDiagnostic[] {
    if (!this.cache.isReused) return subjects.flatMap(check)
    const old = this.byName.get(name) ?? this.restore(name, check)
    const results = new Map<number | string, RuleResult>()
    const at = currentRevision()
    const bases = new Map<string, Basis>()
    const stale = new Set<Basis>()
    const holds = (basis: Basis): boolean => {
      if (basis.at === at || stale.has(basis)) return basis.at === at
      if (this.table.topics.haveChanged(basis.topics, basis.at)) stale.add(basis)
      else basis.at = at
      return basis.at === at
    }
    let hasChanged = old.size !== subjects.length
    const found: LinkDiagnostic[] = []
    for (const subject of subjects) {
      const key = keyOf(subject)
      let result = old.get(key)
      if (!result || !holds(result.basis) || (typeof subject !== 'string' && this.table.edited.has(subject))) {
        const {value: diagnostics, topics} = tracked(() => check(subject))
        // An edit of the subject itself always counts, so its own topics are left out, and the rest can be shared.
        const shared = topics.filter(({owner}) => owner !== key)
        const ids = shared.map(({id}) => id).join()
        const basis = remember(bases, ids, () => ({topics: shared.map((topic) => topic.name), at}))
        result = {json: undefined, diagnostics, basis}
        hasChanged = true
      }
      results.set(key, result)
      if (result.diagnostics.length > 0) for (const diagnostic of result.diagnostics) found.push(diagnostic)
    }
    this.byName.set(name, results)
    this.used.add(name)
    if (hasChanged && this.cache.isKept) this.store(name, results)
    return found
  }

  /** Ends a run. Results that it did not look at may be out of date, so they go. */
  finish(): void {
    const {used} = this
    this.cache.dropNotes((name) => name.startsWith(prefix) && !used.has(name.slice(prefix.length)))
    this.byName = new Map([...this.byName].filter(([name]) => used.has(name)))
    this.used = new Set()
  }

  private store(name: string, results: Map<number | string, RuleResult>): void {
    const bases = new Map<Basis, number>()
    const [rows, lines]: [(number | string)[], string[]] = [[], []]
    results.forEach((result, key) => {
      if (!bases.has(result.basis)) bases.set(result.basis, bases.size)
      rows.push(key, bases.get(result.basis) as number)
      result.json ??= result.diagnostics.length > 0 ? JSON.stringify(result.diagnostics.map(storedForm)) : ''
      lines.push(result.json)
    })
    const head: Head = {bases: [...bases.keys()].map(({topics}) => topics), rows}
    this.cache.setNote(prefix + name, `${JSON.stringify(head)}\n${lines.join('\n')}`)
  }

  private restore<Each extends Subject>(
    name: string,
    check: (subject: Each) => LinkDiagnostic[],
  ): Map<number | string, RuleResult> {
    const {files, topics} = this.table
    const lines = this.cache.note(prefix + name)?.split('\n') ?? ['{"bases": [], "rows": []}']
    const head = JSON.parse(lines[0] as string) as Head
    const bases = head.bases.map((names) => ({topics: names, at: topics.since}))
    const results = new Map<number | string, RuleResult>()
    for (let line = 1; line <= head.rows.length / 2; line++) {
      const [key, json] = [head.rows[2 * line - 2] as number | string, lines[line]]
      const diagnostics = json
        ? revived(
            json,
            files,
            once(() => check((typeof key === 'string' ? key : files[key]) as Each)),
          )
        : none
      results.set(key, {json, diagnostics, basis: bases[head.rows[2 * line - 1] as number] as Basis})
    }
    return results
  }
}
