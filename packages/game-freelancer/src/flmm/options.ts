import {quote, yamlScalar} from '@modwright/source/internal'
import {Unapplied} from './find-lines.ts'
import {choicesIn, type Edit, type Option} from './script.ts'

/** The item that is chosen of each option that is not at its default. */
export type Choice = Map<number, number>

function slugOf(title: string, fallback: string, taken: Set<string>): string {
  const parts =
    title
      .toLowerCase()
      .replace(/\(.*?\)/g, ' ')
      .match(/[a-z\d]+/g) ?? []
  const plain = parts
    .filter((word) => !/^(a|an|the|to|be|do|you|what|which|want|enable)$/.test(word))
    .slice(0, 4)
    .join('_')
  // It must be no number, nor a name that a section's key would hide.
  const slug = /^[a-z]/.test(plain) && !taken.has(plain) ? plain : [fallback, plain].filter(Boolean).join('_')
  taken.add(slug)
  return slug
}

/** A script's options, as the vars that they become. */
export class Options {
  private readonly byId = new Map<number, Option & {slug: string; values: Map<number, string>}>()

  /** Options that no edit asks for are only headings in the manager's dialog. */
  constructor(options: Option[], edits: Edit[]) {
    const used = new Set(edits.flatMap((edit) => choicesIn(edit.attributes.get('options')).map(([id]) => id)))
    const names = new Set(['price', 'name', 'size', 'difficulty', 'type', 'true', 'false', 'null', 'this'])
    for (const option of options.filter(({id, items}) => used.has(id) && items.size > 0 && !this.byId.has(id))) {
      const taken = new Set<string>()
      const values = new Map([...option.items].map(([id, title]) => [id, slugOf(title, `item${id}`, taken)]))
      this.byId.set(option.id, {...option, slug: slugOf(option.name, `option${option.id}`, names), values})
    }
  }

  /** Of several items of one option any will do, and each option that is named must fit. */
  applies(edit: Edit, choice: Choice): boolean {
    const asked = choicesIn(edit.attributes.get('options'))
    const unknown = asked.find(([id, item]) => !this.byId.get(id)?.items.has(item))
    if (unknown || (asked.length === 0 && edit.attributes.get('options')?.trim()))
      throw new Unapplied(
        `the header has no option ${quote(unknown?.join(':') ?? edit.attributes.get('options') ?? '')}`,
      )
    return asked.every(([id]) =>
      asked.some(([other, item]) => other === id && item === (choice.get(id) ?? this.byId.get(id)?.default)),
    )
  }

  namedBy(edits: Edit[]): number[] {
    return [...new Set(edits.flatMap((edit) => choicesIn(edit.attributes.get('options')).map(([id]) => id)))].filter(
      (id) => this.byId.has(id),
    )
  }

  /** Each way to choose among some options that differs from the defaults in at most `most` of them. */
  choices(ids: number[], most: number): Choice[] {
    let all: Choice[] = [new Map()]
    for (const id of ids) {
      const option = this.byId.get(id)
      const others = [...(option?.items.keys() ?? [])].filter((item) => item !== option?.default)
      all = [
        ...all,
        ...all
          .filter(({size}) => size < most)
          .flatMap((choice) => others.map((item) => new Map([...choice, [id, item]]))),
      ]
    }
    return all.slice(1)
  }

  countOf(ids: number[]): number {
    return ids.reduce((product, id) => product * (this.byId.get(id)?.items.size ?? 1), 1)
  }

  /** The vars' values under a choice, for the options that are named. */
  varsOf(choice: Choice, ids = [...choice.keys()]): [name: string, value: string][] {
    return ids.flatMap((id): [string, string][] => {
      const option = this.byId.get(id)
      return option ? [[option.slug, option.values.get(choice.get(id) ?? option.default) ?? '']] : []
    })
  }

  when(choice: Choice, ids?: number[]): string {
    return `$(${this.varsOf(choice, ids)
      .map(([name, value]) => `${name} == '${value}'`)
      .join(' && ')})`
  }

  toYaml(): string {
    const lines = [...this.byId.values()].flatMap(({slug, name, items, values, default: chosen}) => [
      `  ${slug}:`,
      ...(name ? [`    title: ${yamlScalar(name)}`] : []),
      '    choices:',
      ...[...items].map(([id, title]) => `      ${values.get(id)}: ${yamlScalar(title || String(id))}`),
      `    default: ${values.get(chosen)}`,
    ])
    return lines.length > 0 ? `vars:\n${lines.join('\n')}\n` : ''
  }
}
