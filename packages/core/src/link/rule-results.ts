import {once, remember, type Place} from '@modwright/source/internal'
import {hashOf} from '../disk/stamp.ts'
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
  basis: Basis
  diagnostics: LinkDiagnostic[]
}

type StoredDiagnostic = Omit<LinkDiagnostic, 'file' | 'blame' | 'suggest'> & {
  file?: number
  blame?: [number, Place][]
  suggests?: true
}

interface Stored {
  bases: string[][]
  /** A file stands as its id. */
  results: [subject: number | string, basis: number, diagnostics?: StoredDiagnostic[]][]
}

const prefix = 'results '
const idOf = (file: ScannedFile): number => (file as CachedFile).id
const keyOf = (subject: Subject): number | string => (typeof subject === 'string' ? subject : idOf(subject))

function storedForm({file, blame, suggest, ...plain}: LinkDiagnostic): StoredDiagnostic {
  return {
    ...plain,
    file: file && idOf(file),
    blame: blame?.map((span) => [idOf(span.file), span.place]),
    suggests: suggest && true,
  }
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
    if (!this.cache.isKept) return subjects.flatMap(check)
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
        const [diagnostics, read] = tracked(() => check(subject))
        // An edit of the subject itself always counts, so its own topics are left out, and the rest can be shared.
        const own = typeof key === 'number' ? `${key} ` : undefined
        const topics = [...read]
          .map((topic) => topic.name)
          .filter((topic) => own === undefined || !topic.startsWith(own))
        result = {diagnostics, basis: remember(bases, topics.join(), () => ({topics, at}))}
        hasChanged = true
      }
      results.set(key, result)
      for (const diagnostic of result.diagnostics) found.push(diagnostic)
    }
    this.byName.set(name, results)
    this.used.add(name)
    if (hasChanged) this.store(name, results)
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
    const rows: Stored['results'] = []
    for (const [key, {basis, diagnostics}] of results) {
      const index = remember(bases, basis, () => bases.size)
      rows.push(diagnostics.length > 0 ? [key, index, diagnostics.map(storedForm)] : [key, index])
    }
    this.cache.setNote(
      prefix + name,
      JSON.stringify({bases: [...bases.keys()].map(({topics}) => topics), results: rows} satisfies Stored),
    )
  }

  private restore<Each extends Subject>(
    name: string,
    check: (subject: Each) => LinkDiagnostic[],
  ): Map<number | string, RuleResult> {
    const {files, topics} = this.table
    const stored = JSON.parse(this.cache.note(prefix + name) ?? '{"bases": [], "results": []}') as Stored
    const bases = stored.bases.map((names) => ({topics: names, at: topics.since}))
    const results = new Map<number | string, RuleResult>()
    for (const row of stored.results) {
      const key = row[0]
      // A suggestion is a search that cannot be stored, so the rule runs again for a message that is shown.
      const again = row[2] && once(() => check((typeof key === 'string' ? key : files[key]) as Each))
      const diagnostics = (row[2] ?? []).map(({file, blame, suggests, ...plain}, index): LinkDiagnostic => ({
        ...plain,
        file: file === undefined ? undefined : files[file],
        blame: blame?.map(([id, place]) => ({file: files[id] as CachedFile, place})),
        suggest: suggests && (() => again?.()[index]?.suggest?.()),
      }))
      results.set(key, {basis: bases[row[1]] as Basis, diagnostics})
    }
    return results
  }
}
