import path from 'node:path'
import {Fault} from '@modwright/core'
import {findIgnoringCase, writeAtomically} from '@modwright/core/internal'
import {LooseFiles, placeOfByte, report, warnOfEncoding, type Converter} from '@modwright/source/internal'
import {checkSource} from './check-source.ts'
import {changed, changesBetween, chemistryOf, tableOf, type Chemistry} from './chemistry.ts'
import {sourceOfKind} from './formats.ts'
import {readSource, sourceYaml} from './sources.ts'
import {gameFiles, readTable, writeTable, type GameFile} from './tables.ts'

const isYaml = (name: string): boolean => /\.ya?ml$/i.test(name)

/** These files have no header, so only a name can say which one is meant. */
function kindOf(name: string): GameFile {
  const kind = gameFiles.find((each) => name.toLowerCase().endsWith(each.toLowerCase()))
  if (!kind) throw new Fault(`The name of ${name} must end in .yaml, ${gameFiles.join(', ')}.`)
  return kind
}

/** The chemicals' names, from a file that lies beside the input. */
function chemistryBeside(input: string, files: LooseFiles): Chemistry | undefined {
  const find = (name: string): string | undefined => findIgnoringCase(path.join(path.dirname(input), name))
  const [table, source] = [find('allchemicals.str'), find(sourceOfKind.chemicals)]
  const chemistry = chemistryOf({
    'allchemicals.str': table ? readTable('allchemicals.str', files.open(table)) : undefined,
  })
  if (source) return changed(chemistry, readSource(files.open(source), 'chemicals').children, () => undefined)
  return table ? chemistry : undefined
}

export const convert: Converter = async (input, output, {to, codePage}) => {
  const [from, into] = [
    isYaml(input) ? undefined : kindOf(input),
    to === 'yaml' || isYaml(output) ? undefined : kindOf(output),
  ]
  if (to !== undefined && to !== 'yaml')
    throw new Fault(`A file of Creatures cannot become ${to}. The name of the output says what it is to be.`)
  if (!from && !into) throw new Fault("One of the two files must be the game's.")
  const isThemes = (from ?? into) === 'themes.str'
  if (from && into && isThemes !== (into === 'themes.str'))
    throw new Fault('Themes and chemicals cannot become each other.')

  const files = new LooseFiles(codePage)
  const file = files.open(input)
  const table = from && readTable(from, file)
  const blank = chemistryOf({})
  const known = isThemes || table?.isFiltered ? chemistryBeside(input, files) : undefined
  if (table?.isFiltered && !known)
    throw new Fault(
      `${input} lists only some chemicals, without their numbers. Convert allchemicals.str, or put it beside this file.`,
    )
  let chemistry = {...chemistryOf(from ? {[from]: table} : {}), ...(known && {names: known.names})}
  if (!from) {
    const root = readSource(file, isThemes ? 'themes' : 'chemicals')
    warnOfEncoding(file)
    for (const diagnostic of checkSource(root, codePage)) report(file, diagnostic)
    chemistry = changed(chemistry, root.children, (diagnostic) => report(file, diagnostic))
  }
  if (table?.rest?.length && into !== from) {
    report(file, {
      rule: 'unwritable-value',
      severity: 'warning',
      place: placeOfByte(file.value.length - table.rest.length),
      text: 'What follows here is not understood, and is left out.',
    })
  }
  const written = into
    ? writeTable(into, (into === from && table) || tableOf(into, {}, chemistry), codePage)
    : sourceYaml(changesBetween(blank, chemistry)[isThemes ? 'themes' : 'chemicals'])
  if (!files.hasErrors) writeAtomically(output, written)
  return {messages: files.messages, form: into ?? 'yaml'}
}
