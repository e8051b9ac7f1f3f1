import {Given, query, type ScannedFile, type World} from '@modwright/core/internal'
import {haveSameItems} from '@modwright/source/internal'
import {gamePath} from '../engine/game-path.ts'
import {certaintyOf, type Certainty} from './certainty.ts'
import type {Derived} from './derive.ts'
import {dataOf, type ModelContents} from './file-data.ts'
import type {PlacedTexts} from './place-texts.ts'
import {groupsOf, recordsOf, type Group, type SectionRecord} from './record.ts'
import type {OwnText, Texts} from './texts.ts'

const recordsIn = query((file: ScannedFile, name?: string, key?: string): SectionRecord[] => {
  if (key !== undefined) return recordsIn(file, name).filter((record) => record.has(key))
  if (name !== undefined) return recordsIn(file).filter((record) => record.name === name)
  return file.facts.unreadable ? [] : recordsOf(file)
})

const sectionsOf = query((world: World, kind: string, name?: string, key?: string) =>
  world.filesOf(kind).flatMap((file) => sectionsIn(file, name, key)),
)

const groupsIn = query((world: World, kind: string, head: string) =>
  world.filesOf(kind).flatMap((file) => groupsOf(recordsIn(file), head)),
)

const indexOf = query((model: Model, kind: string, name: string | undefined, key: string) => {
  const last = model.sections(kind, name).toReversed()
  return new Map(last.map((record) => [record.get(key)?.key, record]))
})

/** The sections of a file that was read whole: all, those of a name, or those of them that have a key. */
export function sectionsIn(file: ScannedFile | undefined, name?: string, key?: string): readonly SectionRecord[] {
  if (!file) return []
  return key !== undefined ? recordsIn(file, name, key) : name !== undefined ? recordsIn(file, name) : recordsIn(file)
}

/** The merged game, as rules ask about it. Each answer is worked out when it is first needed, and kept while it holds. */
export class Model {
  private readonly given = {
    texts: new Given<Texts>((left, right) => left.hasSameIds(right)),
    ownNames: new Given<ReadonlyMap<number, OwnText>>(),
    derived: new Given<Derived>((left, right) =>
      (Object.keys(left) as (keyof Derived)[]).every((key) => haveSameItems(left[key], right[key])),
    ),
  }

  constructor(readonly world: World) {}

  /** Link calls this and `settleDerived` before any rule runs. */
  settleTexts({texts, own}: PlacedTexts): void {
    this.given.texts.set(texts)
    this.given.ownNames.set(own.name)
  }

  settleDerived(derived: Derived): void {
    this.given.derived.set(derived)
  }

  get certainty(): Certainty {
    return certaintyOf(this.world)
  }

  get texts(): Texts {
    return this.given.texts.get()
  }

  /** Apart from `texts`, so that a new wording does not have every id checked again. */
  get ownNames(): ReadonlyMap<number, OwnText> {
    return this.given.ownNames.get()
  }

  get derived(): Derived {
    return this.given.derived.get()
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
    cell: {key: string} | undefined,
    key = 'nickname',
  ): SectionRecord | undefined {
    return cell && indexOf(this, kind, name, key).get(cell.key)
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
