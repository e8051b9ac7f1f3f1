import {quote, shape, type Message} from '@modwright/source/internal'
import type {FoundMod} from '../config/requirements.ts'
import {ProjectFile} from '../disk/project-file.ts'
import {writeAtomically} from '../disk/write-atomically.ts'
import {Lock, lockFormat, type LockEntry} from '../game/lock.ts'

const id = shape.integer(1, 2 ** 31 - 1)
const content = shape.fields(
  {
    format: shape.integer(1, lockFormat),
    requires: shape.mapOf(shape.text),
    state: shape.mapOf(shape.text),
    ids: shape.pairs,
  },
  ['format'],
)

export class LockFile {
  readonly lock = new Lock()
  /** The lines that lost to another with the same key or id. */
  readonly clashes: LockEntry[] = []
  private readonly file: ProjectFile
  private readonly asRead: string
  private readonly idsAsRead: Set<string>
  private readonly requiresAsRead: Map<string, string>

  /** In a clash the first line wins, unless the other's key is `preferred`. */
  constructor(root: string, preferred: string[] = []) {
    const file = (this.file = new ProjectFile(root, 'mod.lock', 'invalid-lock', {keysMayRepeat: true}))
    const {requires = {}, state = {}, ids = []} = file.readVersioned(lockFormat, content) ?? {}
    const holders = new Map<number, string>()
    const rank = (key: string): number => Number(preferred.some((each) => each.toLowerCase() === key.toLowerCase()))
    for (const [name, value] of Object.entries(state)) this.lock.state.set(name, value)
    for (const {key, value} of ids.toSorted((left, right) => rank(right.key.text) - rank(left.key.text))) {
      const given = id(value, file.complain)
      const earlier = this.lock.idOf(key.text)
      if (given === undefined || given === earlier) continue
      const holder = holders.get(given)
      if (earlier === undefined && holder === undefined) {
        this.lock.set(key.text, given)
        holders.set(given, key.text)
        continue
      }
      const text =
        earlier === undefined
          ? `${quote(key.text)} and ${quote(holder ?? '')} both have id ${given}.`
          : `${quote(key.text)} has two ids, ${earlier} and ${given}.`
      file.complain(
        key.place,
        text,
        'Two branches gave out ids at once. Run `mod ids mend`; name a key after it to let that one keep its id.',
      )
      this.clashes.push({key: key.text, id: given})
    }
    this.lock.requires = this.requiresAsRead = new Map(Object.entries(requires))
    this.asRead = this.lock.toString()
    this.idsAsRead = new Set(this.lock.all().map(({key}) => key))
  }

  get messages(): Message[] {
    return this.file.messages
  }

  get changed(): boolean {
    return this.lock.toString() !== this.asRead
  }

  noteRequired(required: FoundMod[]): void {
    this.lock.requires = new Map(required.map(({mod, version = '-', hash}) => [mod.name, `${version} ${hash}`]))
  }

  private changedMods(): string {
    const [before, now] = [this.requiresAsRead, this.lock.requires]
    const changed = [...new Set([...before.keys(), ...now.keys()])].filter((name) => before.get(name) !== now.get(name))
    const how = (name: string): string =>
      !before.has(name) ? 'is newly required' : !now.has(name) ? 'is no longer required' : 'has changed'
    return changed.map((name) => ` The mod ${quote(name)} ${how(name)}.`).join('')
  }

  frozenMessage(): Message {
    const [first, ...more] = this.lock.all().filter(({key}) => !this.idsAsRead.has(key))
    const example = first
      ? ` It lacks the id of ${quote(first.key)}${more.length > 0 ? ` and ${more.length} more` : ''}.`
      : ''
    const text = `mod.lock would have to change, and --frozen forbids that.${this.changedMods()}${example}`
    return this.file.message({
      rule: 'invalid-lock',
      place: 0,
      length: 0,
      text,
      fix: 'Run `mod build`, and commit mod.lock.',
    })
  }

  save(evenIfUnchanged = false): void {
    if (evenIfUnchanged || this.changed) writeAtomically(this.file.path, this.lock.toString())
  }
}
