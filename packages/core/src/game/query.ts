import {haveSameItems} from '@modwright/source/internal'

/** Goes up whenever a topic changes. Queries are synchronous, so one counter serves every project. */
let revision = 0
/** What the query that is now running has read. */
let reading: Readable[] | undefined

abstract class Readable {
  protected changedAt = -1
  private lastReader: unknown

  /** Notes that the running query depends on it. */
  read(): void {
    if (!reading || this.lastReader === reading) return
    reading.push(this)
    this.lastReader = reading
  }

  /** Gives the revision of its last change. */
  abstract refresh(): number
  abstract topics(): Iterable<Topic>
}

/** Something that queries start from, such as a part of one file's facts. Its name is the same in every process. */
export class Topic extends Readable {
  constructor(readonly name: string) {
    super()
  }

  change(): void {
    this.changedAt = ++revision
  }

  refresh(): number {
    return this.changedAt
  }

  topics(): Topic[] {
    return [this]
  }
}

/** The topics of one project, by name. */
export class Topics {
  /** The revision before any of them changed. */
  readonly since = revision
  private readonly byName = new Map<string, Topic>()

  get(name: string): Topic {
    let topic = this.byName.get(name)
    if (!topic) this.byName.set(name, (topic = new Topic(name)))
    return topic
  }

  haveChanged(names: string[], after: number): boolean {
    return names.some((name) => (this.byName.get(name)?.refresh() ?? -1) > after)
  }
}

export function currentRevision(): number {
  return revision
}

function withReads<Value>(reads: Readable[] | undefined, work: () => Value): Value {
  const outer = reading
  reading = reads
  try {
    return work()
  } finally {
    reading = outer
  }
}

function topicsBelow(reads: Readable[]): Set<Topic> {
  const topics = new Set<Topic>()
  for (const read of new Set(reads)) for (const topic of read.topics()) topics.add(topic)
  return topics
}

/** Gives a result, with the topics that it depends on. */
export function tracked<Value>(work: () => Value): [Value, Set<Topic>] {
  const reads: Readable[] = []
  return [withReads(reads, work), topicsBelow(reads)]
}

/** For work whose caller notes a narrower topic by itself. */
export function untracked<Value>(work: () => Value): Value {
  return withReads(undefined, work)
}

class Memo<Value> extends Readable {
  private value: Value | undefined
  private checkedAt = -1
  private reads: Readable[] = []
  private flat: {topics: Set<Topic>; at: number} | undefined

  constructor(private readonly work: () => Value) {
    super()
  }

  get(): Value {
    this.refresh()
    this.read()
    return this.value as Value
  }

  refresh(): number {
    if (this.checkedAt === revision) return this.changedAt
    const isFirst = this.checkedAt < 0
    // In the order of reading: a later question may make no sense once an earlier answer has changed.
    if (isFirst || this.reads.some((read) => read.refresh() > this.checkedAt)) {
      const reads: Readable[] = []
      const value = withReads(reads, this.work)
      this.reads = reads
      if (isFirst || !haveSameItems(value, this.value)) [this.value, this.changedAt] = [value, revision]
    }
    this.checkedAt = revision
    return this.changedAt
  }

  topics(): Set<Topic> {
    if (this.flat?.at !== revision) this.flat = {topics: topicsBelow(this.reads), at: revision}
    return this.flat.topics
  }
}

type Key = object | string | number | boolean | undefined

/** A level of a tree of arguments. An object that nothing else holds takes its answers with it. */
interface CacheNode<Value> {
  byObject?: WeakMap<object, CacheNode<Value>>
  byValue?: Map<Key, CacheNode<Value>>
  answer?: Memo<Value>
}

function below<Value>(node: CacheNode<Value>, key: Key): CacheNode<Value> {
  let next = typeof key === 'object' ? node.byObject?.get(key) : node.byValue?.get(key)
  if (next) return next
  next = {byObject: undefined, byValue: undefined, answer: undefined}
  if (typeof key === 'object') (node.byObject ??= new WeakMap()).set(key, next)
  else (node.byValue ??= new Map()).set(key, next)
  return next
}

/**
 * Makes a function remember its answers, and work one out again only when a query or a topic that it read has
 * changed. An answer with the same items as before counts as unchanged. Nobody may change an answer.
 */
export function query<Keys extends Key[], Value>(work: (...keys: Keys) => Value): (...keys: Keys) => Value {
  const top: CacheNode<Value> = {byObject: undefined, byValue: undefined, answer: undefined}
  return (...keys) => {
    let node = top
    for (const key of keys) node = below(node, key)
    return (node.answer ??= new Memo((work as (...keys: Key[]) => Value).bind(undefined, ...keys))).get()
  }
}
