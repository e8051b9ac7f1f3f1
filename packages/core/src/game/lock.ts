import {compareText, yamlScalar} from '@modwright/source/internal'

export const lockFormat = 1

const heading = '# The id of every text. Commit this file: saved games and servers hold these numbers.'

export interface LockEntry {
  key: string
  id: number
}

/** The ids that have been given out. A key stays when its text goes, so that its id is never used again. */
export class Lock {
  /** What the game needs to know of how the ids were given. */
  readonly state = new Map<string, string>()
  /** The version and the hash of each required mod, by its name. */
  requires = new Map<string, string>()
  private readonly entries = new Map<string, LockEntry>()

  idOf(key: string): number | undefined {
    return this.entries.get(key.toLowerCase())?.id
  }

  set(key: string, id: number): void {
    const lower = key.toLowerCase()
    this.entries.set(lower, {key: this.entries.get(lower)?.key ?? key, id})
  }

  delete(key: string): void {
    this.entries.delete(key.toLowerCase())
  }

  all(): LockEntry[] {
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
    return [
      heading,
      `format: ${lockFormat}`,
      ...block(
        'requires',
        [...this.requires].sort(([left], [right]) => compareText(left, right)),
      ),
      ...block('state', state),
      ...block('ids', ids),
      '',
    ].join('\n')
  }
}
