/** Only the engine of Node 20 has the finer flags. */
const hasFinerFlags = process.versions.v8.startsWith('11.3.')

/** A build is over before much optimising pays, and that keeps a second core busy which a worker could use. */
export const optimiseLess = hasFinerFlags
  ? '--max-inlined-bytecode-size-cumulative=300 --interrupt-budget=300000 --no-turbo-loop-peeling --no-turbo-inline-array-builtins'
  : '--no-turbo-inlining'

/** `optimiseLess` undoes it. */
export const optimiseLater = hasFinerFlags ? '--interrupt-budget=800000' : ''
