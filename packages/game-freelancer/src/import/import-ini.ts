import {belongingIn, guessKind, readersIn, schemaFor} from '@modwright/freelancer-model/internal'
import {pinTypes} from '@modwright/plugin-bini/internal'
import {type IniRoot, iniYamlParse, iniYamlStringify} from '@modwright/plugin-ini'
import {commentsOf, sameValues, unwritable, writePatch} from '@modwright/plugin-ini/internal'
import {unified} from 'unified'
import type {Reader} from '../convert/reader.ts'

const yaml = unified().use(iniYamlParse).use(iniYamlStringify).freeze()

/** A source as the ending of its name and its text. `same` means that the base has it already. */
export type Converted = [suffix: string, text: string] | 'same' | undefined

/** Gives nothing if YAML cannot hold the file, which is then kept as it is. */
export function importIni(root: IniRoot, base: IniRoot | undefined, reader: Reader, preferPatch: boolean): Converted {
  if (unwritable(root, 'text', reader.codePage).length > 0) return undefined
  const known = new Set(base && commentsOf(base))
  if (base && sameValues(root, base) && commentsOf(root).every((comment) => known.has(comment))) return 'same'
  const schema = schemaFor({})
  pinTypes(root, readersIn(schema))
  const kind = base && guessKind(base, schema)
  const patch = base && writePatch(base, root, {belongsTo: belongingIn(schema.of(kind ? [kind] : []))})
  const whole = String(yaml.stringify(root))
  if (patch !== undefined && (preferPatch || patch.length < whole.length)) return ['.patch.yaml', patch]
  const trial = reader.from(whole)
  return sameValues(yaml.parse(trial), root) && trial.messages.length === 0 ? ['.yaml', whole] : undefined
}
