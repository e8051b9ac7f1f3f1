import type {ScannedFile, World} from '@modwright/core/internal'
import {dataOf, type ModelContents} from '../file-data.ts'
import {gamePath} from '../game-path.ts'
import {Certainty} from './certainty.ts'
import type {Derived} from './derive.ts'
import {groupsOf, recordsOf, type Cell, type Group, type SectionRecord} from './record.ts'
import type {Texts} from './texts.ts'

/** The merged game, as rules ask about it. Each answer is worked out when it is first needed. */
export class Model {
  readonly certainty: Certainty
  /** These two are set before any rule runs. */
  texts!: Texts
  derived!: Derived
  private readonly memos = new Map<unknown, unknown>()

  constructor(readonly world: World) {
    this.certainty = new Certainty(world)
  }

  memo<Value>(key: unknown, make: () => Value): Value {
    if (!this.memos.has(key)) this.memos.set(key, make())
    return this.memos.get(key) as Value
  }

  /** The files of a kind that were read whole. */
  files(kind: string): ScannedFile[] {
    return this.world.filesOf(kind).filter(({facts}) => !facts.unreadable)
  }

  sectionsIn(file: ScannedFile | undefined, name?: string): readonly SectionRecord[] {
    const records = file && !file.facts.unreadable ? this.memo(file, () => recordsOf(file)) : []
    return name === undefined ? records : records.filter((record) => record.name === name)
  }

  sections(kind: string, name?: string): readonly SectionRecord[] {
    return this.memo(`sections ${kind} ${name}`, () => this.files(kind).flatMap((file) => this.sectionsIn(file, name)))
  }

  groups(kind: string, head: string): readonly Group[] {
    return this.memo(`groups ${kind} ${head}`, () =>
      this.files(kind).flatMap((file) => groupsOf(this.sectionsIn(file), head)),
    )
  }

  /** The first section of that name, or of any, whose `key` has the cell's value. */
  find(
    kind: string,
    name: string | undefined,
    cell: {key: string} | undefined,
    key = 'nickname',
  ): SectionRecord | undefined {
    const index = this.memo(`index ${kind} ${name} ${key}`, () => {
      return new Map(
        this.sections(kind, name)
          .toReversed()
          .map((record) => [record.get(key)?.key, record]),
      )
    })
    return cell && index.get(cell.key)
  }

  /** The file that a path in an INI file leads to. */
  fileAt(path: Cell | undefined, from = 'DATA'): ScannedFile | undefined {
    return path && this.world.file(gamePath(from, path.text))
  }

  /** What a model has, unless that is unknown. */
  contentsAt(path: Cell | undefined): (ModelContents & {file: ScannedFile}) | undefined {
    const file = this.fileAt(path)
    const contents = file && dataOf(file.facts).model
    return contents && {...contents, file}
  }
}
