import path from 'node:path'
import {isMainThread} from 'node:worker_threads'
import {unclearEncoding} from '@modwright/source/internal'
import type {Slice} from '../game/facts.ts'
import type {Format} from '../game/format.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import {FileJob, type Context, type Dependency, type JobSpec} from './file-job.ts'
import {Pipeline} from './pipeline.ts'
import {silencedLines} from './silencing.ts'

/** What a scan gives. */
export interface Scanned {
  dependencies: Dependency[]
  /** The names of its slices, with a tab before and after each. */
  slices: string
  /** Text crosses threads far faster than objects, and takes less room. It starts with a line break. */
  facts: string | Map<Slice, unknown>
  /** False after a skim. */
  isComplete: boolean
}

/** A line for each slice: its name, a tab, and its JSON. */
export function textOfSlices(names: Iterable<Slice>, values: Map<Slice, unknown> | undefined): string {
  let text = ''
  for (const name of names) text += `${name}\t${JSON.stringify(values?.get(name) ?? null)}\n`
  return text
}

const mostBytesKeptAsObjects = 2 ** 21

function scannedOf({facts, dependencies, files}: FileJob, isComplete: boolean): Scanned {
  const values = facts.slices()
  let slices = '\t'
  for (const name of values.keys()) slices += `${name}\t`
  const isSmall = files.every((file) => !file || file.value.length < mostBytesKeptAsObjects)
  return {
    dependencies,
    slices,
    facts: isMainThread && isSmall ? values : `\n${textOfSlices(values.keys(), values)}`,
    isComplete,
  }
}

/** Ends the scan of a file that has been through its steps. */
export function finishScan(format: Format, job: FileJob): Scanned {
  const {facts} = job
  // A file that goes to the game as it is keeps its bytes, whatever they mean.
  const recoded = job.files
    .filter((file) => file !== undefined)
    .filter((file) => file.extname?.toLowerCase() !== path.extname(job.path).toLowerCase() || !format.compiles)
  facts.diagnostics = [...job.diagnostics(), ...recoded.flatMap((file) => unclearEncoding(file) ?? [])]
  facts.silenced = job.isOwn ? job.files.flatMap((file) => (file ? silencedLines(file) : [])) : []
  if (Object.keys(job.plugins.collected).length > 0) facts.collected = job.plugins.collected
  facts.parts = job.sources.slice(2).filter((part) => part !== undefined)
  return scannedOf(job, true)
}

/** Gets the names and reaches of a file of the base, or one other slice. Where it cannot be skimmed, it gets all. */
export function scanBaseFile(
  format: Format,
  spec: JobSpec,
  context: Context,
  game: ExtendedGame,
  slice?: Slice,
): Scanned {
  // A stand-in must be read just as the mod's file is, or an old fault would not be known again.
  const isChecked = spec.standsIn === 'file' ? slice !== undefined : slice === 'diagnostics'
  if (format.skim && !isChecked && !context.isPlain) {
    const job = new FileJob(spec, context, game, 'scan')
    if (format.skim(job, slice)) return scannedOf(job, false)
  }
  const job = new FileJob(spec, context, game, 'scan')
  new Pipeline(format, job).runSync()
  return finishScan(format, job)
}
