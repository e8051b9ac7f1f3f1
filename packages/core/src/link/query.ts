import {haveSameItems} from '@modwright/source/internal'

/** Goes up whenever an input changes. Queries are synchronous, so one counter serves every project. */
let revision = 0
/** What the query that is now running has read. */
let reading: Memo<unknown>[] | undefined

class Memo<Value> {
  protected value: Value | undefined
  protected changedAt = 0
  private checkedAt = -1
  private reads: Memo<unknown>[] = []
  private lastReader: unknown

  constructor(private readonly work: (() => Value) | undefined) {}

  get(): Value {
    this.refresh()
    if (reading && this.lastReader !== reading) {
      reading.push(this)
      this.lastReader = reading
    }
    return this.value as Value
  }

  private refresh(): number {
    if (!this.work || this.checkedAt === revision) return this.changedAt
    const isFirst = this.checkedAt < 0
    // In the order of reading: a later question may make no sense once an earlier answer has changed.
    if (isFirst || this.reads.some((read) => read.refresh() > this.checkedAt)) {
      const outer = reading
      reading = []
      try {
        const value = this.work()
        this.reads = reading
        if (isFirst || !haveSameItems(value, this.value)) [this.value, this.changedAt] = [value, revision]
      } finally {
        reading = outer
      }
    }
    this.checkedAt = revision
    return this.changedAt
  }
}

/** What queries start from. It is set from outside them. */
export class Input<Value> extends Memo<Value> {
  constructor(private readonly isSame: (left: Value, right: Value) => boolean = haveSameItems) {
    super(undefined)
  }

  set(value: Value): void {
    if (this.value === undefined || !this.isSame(value, this.value)) [this.value, this.changedAt] = [value, ++revision]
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
 * Makes a function remember its answers, and work one out again only when a query or a `Input` that it read has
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
