import {setFlagsFromString} from 'node:v8'

/**
 * A build is over before much optimising pays, and that keeps a second core busy which a worker could use. Call this
 * when a worker has started: under other flags the engine takes none of its stored code, Node's own included.
 */
export function optimiseLess(): void {
  setFlagsFromString('--no-turbo-inlining')
  // Only the engine of Node 20 has the finer flags.
  if (process.versions.v8.startsWith('11.3.'))
    setFlagsFromString('--interrupt-budget=300000 --no-turbo-loop-peeling --no-turbo-inline-array-builtins')
}
