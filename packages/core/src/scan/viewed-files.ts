import {remember, type MaybeAsync} from '@modwright/source/internal'
import type {Facts} from '../game/facts.ts'
import type {GameFile, GameFiles} from '../game/game-file.ts'
import type {Viewed} from '../game/job.ts'
import {generatedSource} from '../game/origin.ts'
import {Topic} from '../game/query.ts'
import type {Settings} from '../game/settings.ts'
import type {Unit, View} from '../game/view.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import {itself, type Context, type Dependency, type FileJob} from '../workers/file-job.ts'
import {PlacedFile, viewOf} from './placed-file.ts'
import type {Request} from './request.ts'

/** It never changes, as its file is read once. It only tells who has read that. */
export class ViewedTopic extends Topic {
  constructor(readonly file: ViewedFile) {
    super(new Map(), file.unit.key, undefined)
  }
}

class ViewedFile extends PlacedFile {
  private readonly topic = new ViewedTopic(this)

  constructor(
    request: Request,
    private readonly context: Context,
    private readonly game: ExtendedGame,
  ) {
    super(request)
  }

  get dependencies(): Dependency[] {
    return (this.view().job as FileJob).allDependencies.map((each) =>
      each.file === itself ? {...each, file: this.unit.path} : each,
    )
  }

  protected get codePage(): number {
    return this.context.settings.codePage
  }

  protected get sources(): Pick<Facts, 'parts' | 'origins'> {
    const {sources, facts} = this.view().job
    return {parts: sources.slice(generatedSource + 1) as Facts['parts'], origins: facts.origins}
  }

  protected open(): MaybeAsync<Viewed> {
    return viewOf(this, this.context, this.game)
  }

  protected noteRead(): void {
    this.topic.read()
  }
}

/** A game that has not been walked or scanned, for those who ask about a few files. It does not see later edits. */
export class ViewedFiles implements GameFiles {
  readonly settings: Settings

  constructor(
    readonly view: View,
    private readonly context: Context,
    private readonly game: ExtendedGame,
    private readonly files = new Map<Unit, ViewedFile>(),
  ) {
    this.settings = context.settings
  }

  file(path: string, kind?: string): GameFile | undefined {
    const unit = this.view.get(path)
    const format =
      unit &&
      (unit.format ??
        this.game.formats.find((each) => kind !== undefined && each.reads(kind)) ??
        this.game.generation?.format)
    if (!unit || !format) return undefined
    const request = {unit, format, kinds: kind === undefined ? [] : [kind]}
    return remember(this.files, unit, () => new ViewedFile(request, this.context, this.game))
  }

  /** Another view, such as the base's. What both have is read once. */
  with(view: View): ViewedFiles {
    return new ViewedFiles(view, this.context, this.game, this.files)
  }
}
