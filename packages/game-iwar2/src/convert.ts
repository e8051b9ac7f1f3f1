import {Fault} from '@modwright/core'
import {writeAtomically} from '@modwright/core/internal'
import {LooseFiles, report, warnOfEncoding, type Converter} from '@modwright/source/internal'
import {holdsAllOf} from './import.ts'
import {flux, isYaml} from './ini.ts'

export const convert: Converter = async (input, output, {to, codePage}) => {
  const form = to ?? (isYaml(output) ? 'yaml' : 'text')
  if (form !== 'yaml' && form !== 'text') throw new Fault(`This file can become text or yaml, but not ${form}.`)
  const files = new LooseFiles(codePage)
  const file = files.open(input)
  const root = flux[isYaml(input) ? 'yaml' : 'text'].parse(file)
  if (isYaml(input) || form === 'yaml') warnOfEncoding(file)
  const written = flux[form].stringify(root, file)
  if (form === 'yaml' && !files.hasErrors && !holdsAllOf(String(written), root)) {
    const text = 'The YAML would not give quite this file again. Keep it as text.'
    report(file, {rule: 'unwritable-value', severity: 'warning', place: 0, length: 0, text})
  }
  if (!files.hasErrors) writeAtomically(output, form === 'yaml' ? `# game: iwar2\n${String(written)}` : written)
  return {messages: files.messages, form}
}
