import {query, type ScannedFile, type Span, type Topic, type World} from '@modwright/core/internal'
import {idsPerDll} from '@modwright/plugin-dll/internal'
import {gamePath} from '../engine/game-path.ts'
import {words} from '../engine/words.ts'
import {certaintyOf, type Certainty} from './certainty.ts'
import {dataIn, type ModelContents} from './file-data.ts'
import {GameModel} from './game-model.ts'
import {type SectionRecord} from './record.ts'
import {groupsOf, sectionsNamed, touchedIn, type Group} from './sections.ts'
import {ownTextsOf, type OwnText, type PlacedTexts, type Texts} from './texts.ts'

const ownsKind = query((world: World, kind: string) => world.filesOf(kind).some(({unit}) => unit.own))

/** A value that link has worked out before the rules run. */
interface Settled<Value> {
  value: Value
  topic: Topic
}

function read<Value>(settled: Settled<Value> | undefined): Value {
  settled?.topic.read()
  return settled?.value as Value
}

const spanText = (span: Span | undefined): string => `${span?.file.unit.key} ${span?.place}`

/** The model of a game that has been scanned, with what rules need to tell the mod's faults from the base's. */
export class Model extends GameModel {
  private settled: {
    texts?: Settled<Texts>
    ownNames?: Settled<ReadonlyMap<number, OwnText>>
  } = {}

  constructor(
    readonly world: World,
    /** Whether the faults of the base are wanted too. Otherwise a rule may skip what cannot be the mod's doing. */
    readonly isThorough: boolean,
  ) {
    super(world)
  }

  /** Link calls this before any rule runs. */
  settleTexts({texts, own}: PlacedTexts): void {
    const slots = texts.slots?.map(({path, line}) => [path, spanText(line), line?.text])
    const ids = [texts.ids, texts.written, texts.own.name, texts.own.infocard].map((each) => [...each])
    this.settled.texts = this.settle('texts', texts, [slots, texts.incomplete, ids])
    this.settled.ownNames = this.settle(
      'names',
      own.name,
      [...own.name].map(([id, text]) => [id, text.value, spanText(text)]),
    )
  }

  /** Whether the mod has a part in a file of one of these kinds. Texts with ids of the author's count as `resources`. */
  changes(...kinds: string[]): boolean {
    const hasTexts = (): boolean => ownTextsOf(this.world).some(({id}) => id !== undefined)
    return this.isThorough || kinds.some((kind) => ownsKind(this.world, kind) || (kind === 'resources' && hasTexts()))
  }

  /** Whether a fault in which these lines have a part could be the mod's. Ask before anything costly, such as opening a model. */
  concerns(...spans: (Span | undefined)[]): boolean {
    return this.isThorough || spans.some((span) => span?.file.owns(span.place))
  }

  /** The files of a kind that are worth judging: the mod's, and the base's too if the mod changes a kind that `bearsOn` them. */
  subjects(kind: string, ...bearsOn: string[]): ScannedFile[] {
    return this.changes(...bearsOn) ? this.files(kind) : this.files(kind).filter(({unit}) => unit.own)
  }

  private settle<Value>(name: string, value: Value, signature: unknown): Settled<Value> {
    return {value, topic: this.world.topic(`${name} ${this.isThorough}`, JSON.stringify(signature))}
  }

  get certainty(): Certainty {
    return certaintyOf(this.world)
  }

  get texts(): Texts {
    return read(this.settled.texts)
  }

  /** Apart from `texts`, so that a new wording does not have every id checked again. */
  get ownNames(): ReadonlyMap<number, OwnText> {
    return read(this.settled.ownNames)
  }

  /** A name's text, if it has a `%` in it. */
  templateOf(id: number): string | undefined {
    const file = this.texts.dllOf(id)
    return this.ownNames.get(id)?.value ?? (file && dataIn(file, 'dll')?.templates[id % idsPerDll])
  }

  /** The files of a kind that were read whole. */
  files(kind: string): ScannedFile[] {
    const unreadable = this.world.unreadableFiles()
    return this.world.filesOf(kind).filter((file) => !unreadable.includes(file))
  }

  /** The sections that are worth judging: those that the mod has touched, and all if it changes a kind that `bearsOn` them. */
  judged(kind: string, name: string | undefined, ...bearsOn: string[]): readonly SectionRecord[] {
    return this.changes(...bearsOn)
      ? this.sections(kind, name)
      : this.subjects(kind).flatMap((file) => touchedIn(file, name))
  }

  /** The same for groups. */
  judgedGroups(kind: string, names: string, ...bearsOn: string[]): readonly Group[] {
    if (this.changes(...bearsOn)) return this.groups(kind, names)
    return this.subjects(kind).flatMap((file) =>
      groupsOf(sectionsNamed(file, words(names), touchedIn), words(names)[0] ?? ''),
    )
  }

  /** The file that a path in an INI file leads to. */
  fileAt(path: {text: string} | undefined, from = 'DATA'): ScannedFile | undefined {
    return path && this.world.file(gamePath(from, path.text))
  }

  ownsFileAt(path: {text: string} | undefined): boolean {
    return this.changes('model', 'particles') && !!this.fileAt(path)?.unit.own
  }

  /** What a model has, unless that is unknown. */
  contentsAt(path: {text: string} | undefined): (ModelContents & {file: ScannedFile}) | undefined {
    const file = this.fileAt(path)
    const contents = file && dataIn(file, 'model')
    return contents && {file, ...contents}
  }
}

const models = query((world: World, isThorough: boolean) => new Model(world, isThorough))

export const modelOf = (world: World, isThorough = false): Model => models(world, isThorough)
