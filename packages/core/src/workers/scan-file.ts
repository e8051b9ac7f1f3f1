import {isMainThread} from 'node:worker_threads'
import {unclearEncoding, parsedText, sameName} from '@modwright/source/internal'
import type {Slice} from '../game/facts.ts'
import type {Format} from '../game/format.ts'
import {generatedSource} from '../game/origin.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import {FileJob, type Context, type Dependency, type JobSpec} from './file-job.ts'
import {pipelineOf} from './pipeline.ts'
import {silencedLines} from './silencing.ts'

/** What a scan gives. */
export interface Scanned {
  dependencies: Dependency[]
  /** The names of its slices, with a tab before and after each. */
  slices: string
  /** Text crosses threads far faster than objects, and takes less room. It starts with a line break. */
  text: string | Buffer | undefined
  /** The same as objects, on the main thread. It has one of the two at least. */
  values: Map<Slice, unknown> | undefined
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

function scannedOf(
  {facts, allDependencies: dependencies, files}: FileJob,
  isComplete: boolean,
  isStored = false,
): Scanned {
  const values = facts.slices()
  let slices = '\t'
  values.forEach((_, name) => (slices += `${name}\t`))
  const isSmall = files.every((file) => !file || file.value.length < mostBytesKeptAsObjects)
  const keepsValues = isMainThread && isSmall
  // What will be stored is turned to text now, while the processor still has it at hand.
  const text = isStored || !keepsValues ? `\n${textOfSlices(values.keys(), values)}` : undefined
  return keepsValues
    ? {dependencies, slices, text: text && Buffer.from(text), values, isComplete}
    : {dependencies, slices, text, values: undefined, isComplete}
}

const endingOf = (name: string): string => name.slice(name.lastIndexOf('.'))

/** Ends the scan of a file that has been through its steps. */
export function finishScan(format: Format, job: FileJob, isStored = false): Scanned {
  const {facts, files, plugins, sources} = job
  facts.diagnostics = job.diagnostics()
  for (const file of files) {
    if (!file || parsedText(file) === undefined) continue
    // A file that goes to the game as it is keeps its bytes, whatever they mean.
    const isRecoded = !format.compiles || !sameName(endingOf(file.path), endingOf(job.path))
    const unclear = isRecoded ? unclearEncoding(file) : undefined
    if (unclear) facts.diagnostics.push(unclear)
    if (job.isOwn) facts.silenced = facts.silenced.concat(silencedLines(file))
  }
  if (format.compiles === 'changes') facts.isRewritten = plugins.hasRewritten
  if (plugins.collected) facts.collected = plugins.collected
  if (sources.length > 2) facts.parts = sources.slice(generatedSource + 1).filter((part) => part !== undefined)
  return scannedOf(job, true, isStored)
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
  if (format.skim && !isChecked && !context.takesLongWay) {
    const job = new FileJob(spec, context, game, 'scan')
    if (format.skim(job, slice)) return scannedOf(job, false)
  }
  const job = new FileJob(spec, context, game, 'scan')
  pipelineOf(format, job).runSync()
  return finishScan(format, job)
}
