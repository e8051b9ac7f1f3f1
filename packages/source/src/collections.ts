/** Orders strings by code unit: `localeCompare` would make the output depend on the machine. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0
}

export function pushTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key)
  if (group) group.push(value)
  else groups.set(key, [value])
}

/** Whether two values are one, or are arrays, sets or maps with the very same items in the same order. */
export function haveSameItems(left: unknown, right: unknown): boolean {
  if (left === right) return true
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => item === right[index])
  }
  const areAlike = (left instanceof Set && right instanceof Set) || (left instanceof Map && right instanceof Map)
  if (!areAlike || left.size !== right.size) return false
  return inStep(left.values(), right.values()) && (left instanceof Set || inStep(left.keys(), right.keys()))
}

function inStep(left: Iterable<unknown>, right: Iterator<unknown>): boolean {
  for (const item of left) if (item !== right.next().value) return false
  return true
}

export function remember<Key, Value>(
  known: {get(key: Key): Value | undefined; set(key: Key, value: Value): unknown},
  key: Key,
  make: () => Value,
): Value {
  let value = known.get(key)
  if (value === undefined) known.set(key, (value = make()))
  return value
}

/** Puts work off until its result is first wanted. */
export function once<Value>(make: () => Value): () => Value {
  let made: {value: Value} | undefined
  return () => (made ??= {value: make()}).value
}

/** The index of the last of some ascending numbers that is not above `limit`; -1 if all are. */
export function lastAtMost(ascending: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, ascending.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((ascending[middle] as number) <= limit) low = middle + 1
    else high = middle
  }
  return low - 1
}

/** Adds an item to a set, and gives whether it is new there. */
export function addsNew<Item>(set: Set<Item>, item: Item): boolean {
  if (set.has(item)) return false
  set.add(item)
  return true
}
