import {readFileSync} from 'node:fs'
import path from 'node:path'
import {
  complainTo,
  diagnosticsOf,
  Evaluator,
  hasErrors,
  laterFormat,
  Message,
  parseYaml,
  valueOf,
  type Complain,
  type Diagnostic,
  type Shape,
  type Vars,
  type YamlMap,
  type YamlNode,
} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {statOf} from './stamp.ts'

/** A union merge of two branches that both began a block leaves it there twice. */
function joinRepeatedBlocks(map: YamlMap): void {
  map.pairs = map.pairs.filter((pair) => {
    const first = valueOf(map, pair.key.text)
    if (first === pair.value || first?.kind !== 'map' || pair.value.kind !== 'map') return true
    first.pairs = [...first.pairs, ...pair.value.pairs]
    return false
  })
}

/** One of the YAML files at the root of a project, such as `mod.yaml` or `mod.lock`. */
export class ProjectFile {
  readonly path: string
  readonly name: string
  readonly exists: boolean
  readonly tree: YamlNode | undefined
  readonly complain: Complain
  private readonly file: VFile

  constructor(
    root: string,
    name: string,
    private readonly rule: string,
    {
      keysMayRepeat = false,
      unsaved = {},
      prefix = '',
    }: {keysMayRepeat?: boolean; unsaved?: Record<string, string>; prefix?: string | undefined} = {},
  ) {
    this.name = prefix + name
    this.path = path.join(root, name)
    const typed = unsaved[this.path]
    this.exists = typed !== undefined || statOf(this.path) !== undefined
    this.file = new VFile(typed ?? (this.exists ? readFileSync(this.path) : ''))
    this.complain = complainTo(this.file, rule)
    this.tree = this.exists ? parseYaml(this.file, {keysMayRepeat}) : undefined
    if (keysMayRepeat && this.tree?.kind === 'map') joinRepeatedBlocks(this.tree)
  }

  read<Value>(shape: Shape<Value>): Value | undefined {
    return this.tree && shape(this.tree, this.complain)
  }

  /** Reads a file that we write. One from a later release is refused before its content can be misread. */
  readVersioned<Value>(newest: number, shape: Shape<Value>): Value | undefined {
    const format = this.tree?.kind === 'map' ? valueOf(this.tree, 'format') : undefined
    if (format?.kind !== 'scalar' || !(Number(format.text) > newest)) return this.read(shape)
    const text = laterFormat(this.name, format.text, newest)
    return this.complain(format.place, text, 'Update Modwright.')
  }

  evaluatorWith(vars: Vars): Evaluator {
    return new Evaluator(this.file, vars, this.rule)
  }

  get hasErrors(): boolean {
    return hasErrors(this.file)
  }

  message(diagnostic: Diagnostic): Message {
    return new Message(diagnostic, {file: this.path, name: this.name})
  }

  get messages(): Message[] {
    return diagnosticsOf(this.file).map((diagnostic) => this.message(diagnostic))
  }
}
