import type {Rule} from '@modwright/core/internal'
import {
  encodeCodePage,
  diagnosticOf,
  lackingCharacter,
  lineOf,
  quote,
  remember,
  type Diagnostic,
  type Place,
} from '@modwright/source/internal'
import {isChemical} from './chemistry.ts'
import {chemicalNumber, givenTwice, nameTooLong, themeTooLarge, unwritableValue} from './rules.ts'
import type {ChemicalNode, SourceRoot, ThemeNode} from './sources.ts'
import {longLength, themePlaces} from './tables.ts'

/** The longest that a length of two bytes can give; FFFE and FFFF mean other things in a CString. */
const longestText = 0xfffd

/** What is wrong with a source by itself. */
export function checkSource({children}: SourceRoot, codePage: number | undefined): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  const flag = (rule: Rule, place: Place | undefined, problem: string, fix?: string): void => {
    diagnostics.push(diagnosticOf(rule, place ?? 0, problem, {fix}))
  }
  function checkText(text: string | undefined, place: Place | undefined, isName: boolean): void {
    const lacking = lackingCharacter(text ?? '', codePage)
    const {length} = encodeCodePage(text ?? '', codePage)
    if (lacking !== undefined)
      flag(
        unwritableValue,
        place,
        `The game has no character ${quote(lacking)}.`,
        'Use another, or set `codepage:` in mod.yaml.',
      )
    else if (length > longestText)
      flag(unwritableValue, place, `This text has ${length} bytes, and at most ${longestText} fit.`)
    else if (isName && length >= longLength)
      flag(
        nameTooLong,
        place,
        `This name has ${length} bytes.`,
        `Shorten it to ${longLength - 1}, and put the rest in the description.`,
      )
  }

  const seen = new Map<string | number, ChemicalNode | ThemeNode>()
  for (const node of children) {
    const earlier = remember(seen, node.type === 'theme' ? node.name.toLowerCase() : node.number, () => node)
    const again = `is also given on line ${lineOf(earlier.place ?? 0)}.`
    if (node.type === 'theme') {
      checkText(node.name, node.place, true)
      if (earlier !== node)
        flag(givenTwice, node.place, `The theme ${quote(node.name)} ${again}`, 'Rename or remove one.')
      if (node.chemicals.length > themePlaces) {
        flag(
          themeTooLarge,
          node.places?.[themePlaces] ?? node.place,
          `${quote(node.name)} has ${node.chemicals.length} chemicals.`,
          'Split it into two themes.',
        )
      }
      continue
    }
    const {number, name, description, place, places} = node
    if (!isChemical(number))
      flag(
        chemicalNumber,
        places?.number ?? place,
        `There is no chemical ${number}.`,
        'Choose one from 0 to 255 that the game does not use.',
      )
    else if (earlier !== node)
      flag(givenTwice, places?.number ?? place, `Chemical ${number} ${again}`, 'Give one of them another number.')
    checkText(name, places?.name ?? place, true)
    checkText(description, places?.description ?? place, false)
  }
  return diagnostics
}
