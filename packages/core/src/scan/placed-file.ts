import {readFileSync} from 'node:fs'
import {
  andThen,
  byteOf,
  lineOf,
  locationText,
  sourceOf,
  type Landmark,
  type Location,
  type MaybeAsync,
  type Place,
} from '@modwright/source/internal'
import {VFile} from 'vfile'
import type {Source} from '../disk/source.ts'
import type {Facts} from '../game/facts.ts'
import type {Format} from '../game/format.ts'
import {MustWait, type GameFile} from '../game/game-file.ts'
import type {Viewed} from '../game/job.ts'
import {patchOf} from '../game/layer.ts'
import {generatedSource, originAt, type Origin} from '../game/origin.ts'
import type {Unit} from '../game/view.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import {FileJob, type Context} from '../workers/file-job.ts'
import {pipelineOf} from '../workers/pipeline.ts'
import {jobOf, type Request} from './request.ts'

export function viewOf(request: Request, context: Context, game: ExtendedGame): MaybeAsync<Viewed & {job: FileJob}> {
  const job = new FileJob(jobOf(request), context, game, 'view')
  return andThen(pipelineOf(request.format, job).run(), (tree) => ({tree, job}))
}

/** What a file can tell of its places, whether it has been scanned or is only looked at. */
export abstract class PlacedFile implements GameFile, Request {
  readonly unit: Unit
  readonly format: Format
  readonly kinds: string[]
  private landmarks: {at?: ReturnType<NonNullable<Format['landmarks']>>} | undefined = undefined
  private viewed: MaybeAsync<Viewed> | undefined = undefined

  constructor({unit, format, kinds}: Request) {
    this.unit = unit
    this.format = format
    this.kinds = kinds
  }

  protected abstract get codePage(): number
  protected abstract get sources(): Pick<Facts, 'parts' | 'origins'>
  protected abstract open(): MaybeAsync<Viewed>
  /** Notes that the running query depends on all of it. */
  protected abstract noteRead(): void

  view(): Viewed {
    this.noteRead()
    const viewed = (this.viewed ??= this.open())
    if (!(viewed instanceof Promise)) return viewed
    throw new MustWait(viewed.then((ready) => this.viewed === viewed && (this.viewed = ready)))
  }

  sourceAt(place: Place): Source {
    const {unit} = this
    const index = sourceOf(place)
    if (index === 0 && unit.source && !unit.source.isGenerated) return unit.source
    const source =
      index > generatedSource ? this.sources.parts[index - generatedSource - 1] : this.originAt(place)?.source
    return source ?? (patchOf(unit) as Source)
  }

  originAt(place: Place): Origin | undefined {
    return originAt(this.unit, () => this.sources.origins, place)
  }

  owns(place: Place): boolean {
    const {own, standsIn, source} = this.unit
    return own && (standsIn === 'file' || sourceOf(place) > 0 || (source?.own ?? true))
  }

  landmarkAt(place: Place): Landmark | undefined {
    if (place >= 0 || !this.format.landmarks || this.unit.source?.isGenerated) return undefined
    this.noteRead()
    const data = {codePage: this.codePage, isCompact: true}
    this.landmarks ??= {at: this.format.landmarks(new VFile({value: readFileSync(this.sourceAt(place).file), data}))}
    return this.landmarks.at?.(place)
  }

  locate(place: Place): Location {
    const [file, written] = [this.sourceAt(place).name, this.originAt(place)?.place ?? place]
    const offset = byteOf(written)
    return offset === undefined ? {file, line: lineOf(written)} : {file, offset, ...this.landmarkAt(place)}
  }

  describe(place: Place): string {
    return locationText(this.locate(place))
  }

  /** For when it has been edited. */
  protected forget(): void {
    this.landmarks = this.viewed = undefined
  }
}
