import {haveSameItems} from '@modwright/source/internal'

/** Goes up whenever a topic changes. Queries are synchronous, so one counter serves every project. */
let revision = 0
/** What the query that is now running has read. */
let reading: Readable[] | undefined

abstract class Readable {
  protected changedAt = -1
  private lastReader: unknown = undefined

  /** Notes that the running query depends on it. */
  read(): void {
    if (!reading || this.lastReader === reading) return
    reading.push(this)
    this.lastReader = reading
  }

  /** Gives the revision of its last change. */
  abstract refresh(): number
  abstract topics(): Topic[]
}

let topicCount = 0

/** Something that queries start from, such as a part of one file's facts. Its name is the same in every process. */
export class Topic extends Readable {
  /** Its number in this process. */
  readonly id = topicCount++
  /** The last list that it was put in; see `topicsBelow`. */
  listedIn: unknown = undefined

  constructor(
    private readonly changed: Map<string, Topic>,
    private readonly label: string,
    /** The id of the file that it is about. */
    readonly owner: number | undefined,
  ) {
    super()
  }

  get name(): string {
    return this.owner === undefined ? this.label : `${this.owner} ${this.label}`
  }

  change(): void {
    this.changedAt = ++revision
    this.changed.set(this.name, this)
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
  private readonly bySlice = new Map<string, Topic>()
  private readonly changed = new Map<string, Topic>()

  get(name: string): Topic {
    let topic = this.byName.get(name)
    if (!topic) this.byName.set(name, (topic = new Topic(this.changed, name, undefined)))
    return topic
  }

  /** That of which files have a slice. */
  with(slice: string): Topic {
    let topic = this.bySlice.get(slice)
    if (!topic) this.bySlice.set(slice, (topic = this.get(`with ${slice}`)))
    return topic
  }

  /** A new one, which the file must keep. */
  forFile(id: number, slice: string): Topic {
    return new Topic(this.changed, slice, id)
  }

  haveChanged(names: string[], after: number): boolean {
    return names.some((name) => (this.changed.get(name)?.refresh() ?? -1) > after)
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

/** Each just once. They are marked, because a set for each answer slows a first build's link. */
function topicsBelow(reads: Readable[]): Topic[] {
  const lists = reads.map((read) => (read instanceof Topic ? read : read.topics()))
  const topics: Topic[] = []
  for (let at = 0; at < lists.length; at++) {
    const list = lists[at] as Topic | Topic[]
    const count = list instanceof Topic ? 1 : list.length
    for (let index = 0; index < count; index++) {
      const topic = list instanceof Topic ? list : (list[index] as Topic)
      if (topic.listedIn !== topics) (topic.listedIn = topics).push(topic)
    }
  }
  return topics
}

/** Gives a result, with the topics that it depends on. */
export function tracked<Value>(work: () => Value): {value: Value; topics: Topic[]} {
  const reads: Readable[] = []
  return {value: withReads(reads, work), topics: topicsBelow(reads)}
}

/** For work whose caller notes a narrower topic by itself. */
export function untracked<Value>(work: () => Value): Value {
  return withReads(undefined, work)
}

class Memo<Value> extends Readable {
  private value: Value | undefined = undefined
  private checkedAt = -1
  private reads: Readable[] = []
  private flat: Topic[] | undefined = undefined
  private flatAt = -1

  constructor(private readonly work: () => Value) {
    super()
  }

  get(): Value {
    if (this.checkedAt !== revision) this.refresh()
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
      if (isFirst || !haveSameItems(value, this.value)) {
        this.value = value
        this.changedAt = revision
      }
    }
    this.checkedAt = revision
    return this.changedAt
  }

  topics(): Topic[] {
    if (!this.flat || this.flatAt !== revision) this.flat = topicsBelow(this.reads)
    this.flatAt = revision
    return this.flat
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
    for (let index = 0; index < keys.length; index++) node = below(node, keys[index])
    return (node.answer ??= new Memo((work as (...keys: Key[]) => Value).bind(undefined, ...keys))).get()
  }
}
