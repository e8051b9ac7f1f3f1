import {thnParse, thnYamlParse, thnYamlStringify} from '@modwright/plugin-thn'
import {sameScene} from '@modwright/plugin-thn/internal'
import {hasErrors} from '@modwright/source/internal'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import type {Reader} from '../convert/reader.ts'
import type {Converted} from './import-ini.ts'

const toYaml = unified().use(thnParse).use(thnYamlStringify).freeze()
const fromYaml = unified().use(thnYamlParse).freeze()

/** Gives nothing for a program, and for whatever else would not come back from YAML the same. */
export function importScene(file: VFile, reader: Reader): Converted {
  const root = toYaml.parse(file)
  if (hasErrors(file) || root.children.length === 0) return undefined
  const trial = reader.from(String(toYaml.stringify(root, file)))
  const isSame = sameScene(fromYaml.parse(trial), root)
  return isSame && !hasErrors(trial) ? ['.yaml', String(trial)] : undefined
}
