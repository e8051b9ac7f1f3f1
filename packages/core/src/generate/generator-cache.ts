import {hashOf} from '../disk/stamp.ts'
import {patiently} from '../game/game-file.ts'
import {currentRevision, tracked, type Topics} from '../game/query.ts'
import type {ScanCache} from '../scan/cache.ts'
import {ViewedTopic} from '../scan/viewed-files.ts'
import type {Context, Dependency} from '../workers/file-job.ts'

interface Entry {
  value: unknown
  /** What it has read of the scanned world, and of files that it has only looked at. */
  topics: string[]
  dependencies: Dependency[]
  /** What it has asked beside, such as for the declarations of a kind, with a hash of each answer. */
  asked: Record<string, string>
  /** The parts of its work that are kept by themselves, by the hash of their key. */
  parts: Record<string, Entry>
}

/** What a piece of work is given. */
export interface Asker {
  /** Notes that it depends on the answer to a question. */
  ask(question: string): void
  remember<Value>(key: string, work: () => Value): Value
}

/** What the results of one run are held against. */
export interface Basis {
  /** They are dropped whenever this changes, as it does when a file comes or goes. */
  key: string
  context: Context
  topics?: Topics | undefined
  answer(question: string): string
}

const dependenciesOf = ({dependencies, parts}: Entry): Dependency[] => [
  ...dependencies,
  ...Object.values(parts).flatMap(dependenciesOf),
]

/** The results of one stage's generators, each kept until something that it has read changes. */
export class GeneratorCache {
  private entries = new Map<string, Entry>()
  private next = new Map<string, Entry>()
  private basis: Basis | undefined
  /** The revision at which all entries were known to hold. */
  private heldAt = 0
  private hasChanged = false

  constructor(
    private readonly cache: ScanCache,
    private readonly note: string,
  ) {}

  /** The files that the results come from. */
  get dependencies(): Dependency[] {
    return [...this.entries.values()].flatMap(dependenciesOf)
  }

  start(basis: Basis): void {
    if (basis.key !== this.basis?.key || basis.topics !== this.basis.topics) {
      const [key, entries = []] = JSON.parse(this.cache.note(this.note) ?? '[]') as [string?, [string, Entry][]?]
      this.entries = new Map(key === basis.key ? entries : [])
      this.heldAt = basis.topics?.since ?? 0
    }
    this.basis = basis
    this.next = new Map()
  }

  /** `work` gives JSON. */
  async get<Value>(name: string, work: (asker: Asker) => Value): Promise<Value> {
    const old = this.next.get(name) ?? this.entries.get(name)
    const entry = old && this.holds(old) ? old : await patiently(() => this.run(work, old))
    this.hasChanged ||= entry !== old
    this.next.set(name, entry)
    return entry.value as Value
  }

  private holds(entry: Entry): boolean {
    const {context, topics, answer} = this.basis as Basis
    return (
      !topics?.haveChanged(entry.topics, this.heldAt) &&
      Object.entries(entry.asked).every(([question, hash]) => answer(question) === hash) &&
      this.cache.isCurrent('', entry, context) &&
      Object.values(entry.parts).every((part) => this.holds(part))
    )
  }

  private run(work: (asker: Asker) => unknown, old: Entry | undefined): Entry {
    const [asked, parts]: [Entry['asked'], Entry['parts']] = [{}, {}]
    const asker: Asker = {
      ask: (question) => void (asked[question] = (this.basis as Basis).answer(question)),
      remember: <Value>(key: string, inner: () => Value): Value => {
        const hash = hashOf(key)
        const known = parts[hash] ?? old?.parts[hash]
        // A part may ask through the whole, so it holds only while the whole's answers do.
        const isKept = known && old && this.holds({...known, asked: old.asked})
        if (isKept) Object.assign(asked, old.asked)
        const part = (parts[hash] = isKept ? known : this.run(() => JSON.stringify([inner()]), undefined))
        return (JSON.parse(part.value as string) as [Value])[0]
      },
    }
    const {value, topics} = tracked(() => work(asker))
    return {
      value,
      topics: topics.flatMap((topic) => (topic instanceof ViewedTopic ? [] : topic.name)),
      dependencies: topics.flatMap((topic) => (topic instanceof ViewedTopic ? topic.file.dependencies : [])),
      asked,
      parts,
    }
  }

  finish(): void {
    const isNews = this.hasChanged || this.next.size !== this.entries.size
    if (isNews && this.cache.isKept) this.cache.setNote(this.note, JSON.stringify([this.basis?.key, [...this.next]]))
    this.entries = this.next
    this.heldAt = currentRevision()
    this.hasChanged = false
  }
}
