/**
 * A build is over before much optimising pays, and that keeps a second core busy which a worker could use. Only the
 * engine of Node 20 has the finer flags.
 */
export const optimiseLess = process.versions.v8.startsWith('11.3.')
  ? '--max-inlined-bytecode-size-cumulative=300 --interrupt-budget=300000 --no-turbo-loop-peeling --no-turbo-inline-array-builtins'
  : '--no-turbo-inlining'
