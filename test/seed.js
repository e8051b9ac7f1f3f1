import fc from 'fast-check'

fc.configureGlobal({seed: Number(process.env.MOD_SEED ?? 2003), numRuns: 200})
