/** Most files need no waiting, and can then be read by those who cannot wait. */
export type MaybeAsync<Value> = Value | Promise<Value>

export function andThen<Value, Next>(
  value: MaybeAsync<Value>,
  next: (value: Value) => MaybeAsync<Next>,
): MaybeAsync<Next> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** One item after the other. */
export function inTurn<Item>(items: Item[], work: (item: Item) => MaybeAsync<unknown>, from = 0): MaybeAsync<void> {
  for (let index = from; index < items.length; index++) {
    const done = work(items[index] as Item)
    if (done instanceof Promise) return done.then(() => inTurn(items, work, index + 1))
  }
}
