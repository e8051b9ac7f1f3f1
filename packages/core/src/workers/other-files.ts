import {andThen, compareText, limits, listed, type MaybeAsync} from '@modwright/source/internal'
import type {Job, Refused, Viewed} from '../game/job.ts'

/** What reading one file has given. */
export interface Reading<Opened extends Job> {
  result: Viewed | Refused
  job: Opened | undefined
  /** The longest row of files that each copy from the next, this one first. */
  depth: number
  /** Files that copy from each other, if that keeps it from being read. */
  circle?: string[] | undefined
  /** It depends on which files were being read at the time, so no other job may use it. */
  isLocal: boolean
}

/** These leave a tree half made. They are always errors, and the file that has one says so itself. */
const ruinous = new Set(['yaml-syntax', 'invalid-source', 'patch-mismatch', 'unusable-file', 'plugin-failed'])

const tooDeep: Refused = {
  problem: `More than ${limits.copyDepth} files in a row copy from each other here.`,
  fix: 'Copy from the first of them.',
}

function refusalOf(job: Job): Refused | undefined {
  const errors = job.diagnostics().filter(({rule}) => ruinous.has(rule) || rule === 'damaged-file')
  if (errors.length === 0 && !job.files.some((file) => file?.data.isIncomplete)) return undefined
  const isTold = job.isOwn && !errors.some(({rule}) => rule === 'damaged-file')
  return {problem: isTold ? undefined : `Nothing can be copied from ${job.path}: it is damaged.`}
}

/** The other files that one job has read, and that those have. Each is read once, however many copy from it. */
export class OtherFiles<Opened extends Job> {
  depth = 0
  circle: string[] | undefined
  isLocal = false

  constructor(
    /** The paths of this job and of those that have led to it, the first one first. */
    readonly openers: string[],
    private readonly shared: Map<string, Reading<Opened>>,
    private readonly local = new Map<string, Reading<Opened>>(),
  ) {}

  /** `open` makes the job and its tree; with `baseOnly`, of the base's file, if the mod has no whole one. */
  read(
    path: string,
    key: string,
    open: (others: OtherFiles<Opened>, baseOnly: boolean) => MaybeAsync<Viewed & {job: Opened}> | undefined,
  ): MaybeAsync<Reading<Opened>> {
    const {openers} = this
    // Files that ask for each other would never end, so the second time only the base's counts.
    const baseOnly = openers.includes(path)
    const label = baseOnly ? `base ${key}` : key
    const known = this.local.get(label) ?? (baseOnly ? undefined : this.shared.get(label))
    if (known) return this.note(known)
    if (openers.length > limits.copyDepth) return this.note({result: tooDeep, job: undefined, depth: 1, isLocal: true})
    const others = new OtherFiles([...openers, path], this.shared, this.local)
    const opened = open(others, baseOnly)
    if (!opened) {
      const circle = openers.slice(openers.indexOf(path))
      return this.note({result: {problem: undefined}, job: undefined, depth: 1, circle, isLocal: true})
    }
    return andThen(opened, (viewed) => {
      const {job} = viewed
      const {circle, depth} = others
      const isLocal = baseOnly || others.isLocal
      const reading = {result: refusalOf(job) ?? viewed, job, depth: depth + 1, circle, isLocal}
      ;(isLocal ? this.local : this.shared).set(label, reading)
      return this.note(reading)
    })
  }

  private note(reading: Reading<Opened>): Reading<Opened> {
    const {circle, depth, isLocal} = reading
    this.depth = Math.max(this.depth, depth)
    this.isLocal ||= isLocal
    this.circle ??= circle
    const [here, isFirst] = [this.openers.at(-1), this.openers.length === 1]
    if (isFirst && depth > limits.copyDepth) return {...reading, result: tooDeep}
    // Of the files of a circle, one tells of it.
    if (!isFirst || !circle || circle.toSorted(compareText)[0] !== here) return reading
    const problem =
      circle.length > 1 ? `${listed(circle)} copy from each other, in a circle.` : `${here} copies from itself.`
    const fix =
      circle.length > 1 ? 'Move the originals into a file that copies from none of these.' : 'Leave out `from`.'
    return {...reading, result: {problem, fix}}
  }
}
