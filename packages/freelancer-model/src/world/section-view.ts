import {query, type GameFile} from '@modwright/core/internal'
import {pushTo, type Place, type Written} from '@modwright/source/internal'
import {textMark} from '../model/file-data.ts'
import type {SectionRecord} from '../model/record.ts'
import {allSectionsIn, keptKeysOf, sectionsIn} from '../model/sections.ts'
import {belongingIn, schemaFor} from '../schema/schema.ts'
import type {Line, Section, Value} from './api.ts'

/** A section as generators get it. */
export class SectionView implements Section {
  readonly name: string
  readonly path: string
  readonly file: GameFile
  readonly place: Place

  constructor(readonly record: SectionRecord) {
    this.name = record.name
    this.file = record.file
    this.path = record.file.unit.path
    this.place = record.place
  }

  get heading(): string {
    return this.record.node.name
  }

  has(key: string): boolean {
    return this.record.has(key.toLowerCase())
  }

  get(key: string): Value | undefined {
    return this.record.get(key.toLowerCase())
  }

  lines(...keys: string[]): Line[] {
    const {record, file} = this
    const spelt = keys.length > 0 ? keys : record.node.children.map(({key}) => key)
    const byLower = new Map(spelt.map((key) => [key.toLowerCase(), key]))
    return record
      .lines(...byLower.keys())
      .map(({key, place, tokens}) => ({key: byLower.get(key) as string, values: tokens, file, place}))
  }

  members(): Section[] {
    const all = allSectionsIn(this.file)
    const belongs = belongingIn(schemaFor({}).of(this.file.kinds))
    const members: Section[] = []
    for (let next = (indexesIn(this.file).get(this.record.node) ?? all.length) + 1; next < all.length; next++) {
      const record = all[next] as SectionRecord
      if (!belongs(this.name, record.name)) break
      members.push(new SectionView(record))
    }
    return members
  }
}

const indexesIn = query((file: GameFile) => new Map(allSectionsIn(file).map(({node}, index) => [node, index])))

const selectorsIn = query((file: GameFile, name: string) => {
  const all = sectionsIn(file, name)
  const byNickname = new Map<string | undefined, SectionRecord[]>()
  // Its number serves as well, and is not worth opening the tree for.
  const nicknameOf = (record: SectionRecord): Value | undefined =>
    keptKeysOf(file, name)?.has('nickname') === false ? undefined : record.get('nickname')
  for (const each of all) pushTo(byNickname, nicknameOf(each)?.key, each)
  const selectorOf = (record: SectionRecord, index: number): Written => {
    const nickname = nicknameOf(record)
    return nickname && !nickname.text.includes('*') && byNickname.get(nickname.key)?.length === 1
      ? {pairs: [[name, {pairs: [['nickname', nickname.text]]}]]}
      : {
          pairs: [
            [name, {pairs: []}],
            ['nth', String(index + 1)],
          ],
        }
  }
  return new Map(all.map((record, index) => [record.order, selectorOf(record, index)]))
})

/** What a section of the world, or the value that stands for one of the mod's texts, is in a patch. */
export function writtenForm(value: string | object): Written | undefined {
  if (value instanceof SectionView) return selectorsIn(value.file, value.name).get(value.record.order)
  return typeof value === 'string' && value.startsWith(textMark)
    ? {tag: 'text', text: value.slice(textMark.length)}
    : undefined
}
