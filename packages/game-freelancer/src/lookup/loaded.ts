import type {ScannedFile, Snapshot, World} from '@modwright/core/internal'

/** A mod that has been checked, or a game by itself. */
export interface Loaded {
  snapshot: Snapshot
  world: World
}

/** Makes a function remember its answer for a file until that file is edited. */
export function perVersion<Value>(
  work: (loaded: Loaded, file: ScannedFile) => Value,
): (loaded: Loaded, file: ScannedFile) => Value {
  const known = new WeakMap<ScannedFile, {version: object; value: Value}>()
  return (loaded, file) => {
    let answer = known.get(file)
    if (answer?.version !== file.version) known.set(file, (answer = {version: file.version, value: work(loaded, file)}))
    return answer.value
  }
}
