import {compareText} from '../collections.ts'
import {ProjectFile} from '../config/project-file.ts'
import {writeAtomically} from '../disk/write-atomically.ts'
import {quote} from '../messages/finding.ts'
import type {Message} from '../messages/message.ts'
import {shape} from '../yaml/shape.ts'
import {yamlScalar} from '../yaml/scalar.ts'

const format = 1
const heading = '# The id of every text. Commit this file: saved games and servers hold these numbers.'
const id = shape.integer(1, 2 ** 31 - 1)
const content = shape.fields({format: shape.integer(1, format), state: shape.mapOf(shape.text), ids: shape.pairs}, [
  'format',
])

/** The ids that have been given out. A key is never dropped, so its id is never used again. */
export class Lock {
  /** What the game needs to know of how the ids were given. */
  readonly state = new Map<string, string>()
  private readonly entries = new Map<string, {key: string; id: number}>()

  idOf(key: string): number | undefined {
    return this.entries.get(key.toLowerCase())?.id
  }

  set(key: string, id: number): void {
    const lower = key.toLowerCase()
    this.entries.set(lower, {key: this.entries.get(lower)?.key ?? key, id})
  }

  all(): {key: string; id: number}[] {
    return [...this.entries].sort(([left], [right]) => compareText(left, right)).map(([, entry]) => entry)
  }

  /** One line a key, sorted, so that git merges it. */
  toString(): string {
    const block = (name: string, lines: [string, string | number][]): string[] =>
      lines.length > 0
        ? [`${name}:`, ...lines.map(([key, value]) => `  ${yamlScalar(key)}: ${yamlScalar(String(value))}`)]
        : []
    const state = [...this.state].sort(([left], [right]) => compareText(left, right))
    const ids = this.all().map(({key, id}): [string, number] => [key, id])
    return [heading, `format: ${format}`, ...block('state', state), ...block('ids', ids), ''].join('\n')
  }
}

export class LockFile {
  readonly lock = new Lock()
  private readonly file: ProjectFile
  private readonly asRead: string

  constructor(root: string) {
    const file = (this.file = new ProjectFile(root, 'mod.lock', 'invalid-lock', {keysMayRepeat: true}))
    const {state = {}, ids = []} = file.readVersioned(format, content) ?? {}
    const holders = new Map<number, string>()
    for (const [name, value] of Object.entries(state)) this.lock.state.set(name, value)
    for (const {key, value} of ids) {
      const given = id(value, file.complain)
      const earlier = this.lock.idOf(key.text)
      if (given === undefined || given === earlier) continue
      const holder = holders.get(given)
      const fix = 'Two branches gave out ids at once. Delete the line that has not been released, and build again.'
      if (earlier !== undefined)
        file.complain(key.place, `${quote(key.text)} has two ids, ${earlier} and ${given}.`, fix)
      else if (holder !== undefined)
        file.complain(key.place, `${quote(key.text)} and ${quote(holder)} both have id ${given}.`, fix)
      else this.lock.set(key.text, given)
      holders.set(given, key.text)
    }
    this.asRead = this.lock.toString()
  }

  get messages(): Message[] {
    return this.file.messages
  }

  get changed(): boolean {
    return this.lock.toString() !== this.asRead
  }

  frozenMessage(): Message {
    const known = new Set(this.asRead.split('\n'))
    const added = this.lock.all().filter(({key, id}) => !known.has(`  ${yamlScalar(key)}: ${id}`))
    const example = added[0]
      ? ` It lacks the id of ${quote(added[0].key)}${added[1] ? ` and ${added.length - 1} more` : ''}.`
      : ''
    const text = `mod.lock would have to change, and --frozen forbids that.${example}`
    return this.file.message({
      rule: 'invalid-lock',
      place: 0,
      length: 0,
      text,
      fix: 'Run `mod build`, and commit mod.lock.',
    })
  }

  save(): void {
    if (this.changed) writeAtomically(this.file.path, this.lock.toString())
  }
}
