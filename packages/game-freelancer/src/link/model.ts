import {Input, query, type ScannedFile, type World} from '@modwright/core/internal'
import {idsPerDll} from '@modwright/plugin-dll/internal'
import {haveSameItems} from '@modwright/source/internal'
import {gamePath} from '../engine/game-path.ts'
import {certaintyOf, type Certainty} from './certainty.ts'
import type {Derived} from './derived.ts'
import {dataOf, type ModelContents} from './file-data.ts'
import {groupsOf, sectionsIn, type Group, type SectionRecord} from './record.ts'
import type {OwnText, PlacedTexts, Texts} from './texts.ts'

const sectionsOf = query((world: World, kind: string, name?: string, key?: string) =>
  world.filesOf(kind).flatMap((file) => sectionsIn(file, name, key)),
)

const groupsIn = query((world: World, kind: string, head: string) =>
  world.filesOf(kind).flatMap((file) => groupsOf(sectionsIn(file), head)),
)

const indexOf = query((model: Model, kind: string, name: string | undefined, key: string) => {
  const last = model.sections(kind, name).toReversed()
  return new Map(last.map((record) => [record.get(key)?.key, record]))
})

/** The merged game, as rules ask about it. Each answer is worked out when it is first needed, and kept while it holds. */
export class Model {
  private readonly inputs = {
    texts: new Input<Texts>((left, right) => left.hasSameIds(right)),
    ownNames: new Input<ReadonlyMap<number, OwnText>>(),
    derived: new Input<Derived>((left, right) =>
      (Object.keys(left) as (keyof Derived)[]).every((key) => haveSameItems(left[key], right[key])),
    ),
  }

  constructor(readonly world: World) {}

  /** Link calls this and `settleDerived` before any rule runs. */
  settleTexts({texts, own}: PlacedTexts): void {
    this.inputs.texts.set(texts)
    this.inputs.ownNames.set(own.name)
  }

  settleDerived(derived: Derived): void {
    this.inputs.derived.set(derived)
  }

  get certainty(): Certainty {
    return certaintyOf(this.world)
  }

  get texts(): Texts {
    return this.inputs.texts.get()
  }

  /** Apart from `texts`, so that a new wording does not have every id checked again. */
  get ownNames(): ReadonlyMap<number, OwnText> {
    return this.inputs.ownNames.get()
  }

  get derived(): Derived {
    return this.inputs.derived.get()
  }

  /** A name's text, if it has a `%` in it. */
  templateOf(id: number): string | undefined {
    const file = this.texts.dllOf(id)
    return this.ownNames.get(id)?.value ?? (file && dataOf(file.facts).dll?.templates[id % idsPerDll])
  }

  /** The files of a kind that were read whole. */
  files(kind: string): ScannedFile[] {
    return this.world.filesOf(kind).filter(({facts}) => !facts.unreadable)
  }

  /** As `sectionsIn`, over all files of a kind. */
  sections(kind: string, name?: string, key?: string): readonly SectionRecord[] {
    return sectionsOf(this.world, kind, name, key)
  }

  groups(kind: string, head: string): readonly Group[] {
    return groupsIn(this.world, kind, head)
  }

  /** The first section of that name, or of any, whose `key` has the cell's value. */
  find(
    kind: string,
    name: string | undefined,
    token: {key: string} | undefined,
    key = 'nickname',
  ): SectionRecord | undefined {
    return token && indexOf(this, kind, name, key).get(token.key)
  }

  /** The file that a path in an INI file leads to. */
  fileAt(path: {text: string} | undefined, from = 'DATA'): ScannedFile | undefined {
    return path && this.world.file(gamePath(from, path.text))
  }

  /** What a model has, unless that is unknown. */
  contentsAt(path: {text: string} | undefined): (ModelContents & {file: ScannedFile}) | undefined {
    const file = this.fileAt(path)
    const contents = file && dataOf(file.facts).model
    return contents && {...contents, file}
  }
}

export const modelOf = query((world: World) => new Model(world))
