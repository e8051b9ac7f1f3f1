import type {PluginLines, PluginPlace, PluginSelector, PluginValue} from '@modwright/core'
import type {Section} from '@modwright/freelancer-model'
import {sameWord, type Context} from '../context.ts'

type DraftLine = [key: string, values: PluginValue[]]

/** A file of the game, and what the game loads it as. */
export interface Target {
  kind: string
  path: string
}

const isRepeated = (value: PluginLines[string]): value is PluginValue[][] =>
  Array.isArray(value) && Array.isArray(value[0])

/** A new section, while it is put together. */
export class Draft {
  lines: DraftLine[] = []
  members: Draft[] = []
  /** What `set` calls it. */
  label: string

  constructor(
    readonly target: Target,
    readonly heading: string,
    lines: PluginLines = {},
  ) {
    this.label = heading
    this.set(lines)
  }

  /** A copy of a section, which goes into the same file unless another is named. */
  static from(section: Section, kind: string, path = section.path): Draft {
    const draft = new Draft({kind, path}, section.heading)
    draft.lines = section.lines().map(({key, values}) => [key, values.map(({text}) => text)])
    return draft
  }

  /** The same, with the sections that belong to it. */
  static withMembers(section: Section, kind: string): Draft {
    const draft = Draft.from(section, kind)
    draft.members = section.members().map((member) => Draft.from(member, kind))
    return draft
  }

  get selector(): PluginSelector {
    const nickname = this.get('nickname')
    return nickname === undefined ? this.heading : {[this.heading]: {nickname}}
  }

  has(key: string): boolean {
    return this.lines.some(([each]) => sameWord(each, key))
  }

  get(key: string): PluginValue | undefined {
    return this.lines.find(([each]) => sameWord(each, key))?.[1][0]
  }

  /** Replaces the lines of each key that is given a value. */
  set(lines: PluginLines): this {
    for (const [key, value] of Object.entries(lines)) {
      if (value === undefined) continue
      const first = this.lines.findIndex(([each]) => sameWord(each, key))
      const rows = (isRepeated(value) ? value : [[value].flat()]) as PluginValue[][]
      this.drop(key)
      this.lines.splice(
        first < 0 ? this.lines.length : first,
        0,
        ...rows.flatMap((row): DraftLine[] => (row.length > 0 ? [[key, row]] : [])),
      )
    }
    return this
  }

  /** Gives it those of these keys that it lacks. */
  fill(lines: PluginLines): this {
    return this.set(Object.fromEntries(Object.entries(lines).filter(([key]) => !this.has(key))))
  }

  append(key: string, ...values: PluginValue[]): this {
    this.lines.push([key, values])
    return this
  }

  /** `keys` are separated by spaces. */
  drop(keys: string): this {
    const dropped = keys.toLowerCase().split(' ')
    this.lines = this.lines.filter(([key]) => !dropped.includes(key.toLowerCase()))
    return this
  }

  keep(keys: string): this {
    const kept = keys.split(/\s+/)
    this.lines = this.lines.filter(([key]) => kept.includes(key.toLowerCase()))
    return this
  }

  as(label: string): this {
    this.label = label
    return this
  }

  add({patch}: Context, at: PluginPlace, anchor: {before?: PluginSelector} = {}): void {
    const sections = [this, ...this.members].map(({heading, lines}) => ({
      [heading]:
        lines.length > 0 ? lines.map(([key, values]) => ({[key]: values.length > 1 ? values : (values[0] ?? '')})) : {},
    }))
    patch(this.target.path, {add: sections, ...anchor}, at)
  }
}
