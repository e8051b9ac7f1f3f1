import {valueAt, type Value} from '@modwright/freelancer-model/internal'
import type {IniEntry} from '@modwright/plugin-ini'
import {placeOfValue} from '@modwright/plugin-ini/internal'
import {didYouMean, quote, sameName} from '@modwright/source/internal'
import {differingIn, inFile, npc} from '../example-files.ts'
import {defineRule, type FileReport} from '../rule.ts'

export const unknownChoice = defineRule({
  id: 'unknown-choice',
  severity: 'warning',
  summary: 'Where the game knows only certain words, the value is one of them.',
  effect: 'The game falls back on its default.',
  examples: differingIn(inFile.mbases, npc('misn = …, 0.1, 0.5'), 'DestroyMision', 'DestroyMission'),
})

export function isAmong(choices: string[], value: string): boolean {
  return choices.includes(value) || choices.some((choice) => sameName(choice, value))
}

export function checkChoices(entry: IniEntry, specs: Value[], report: FileReport): void {
  for (let index = 0; index < entry.values.length; index++) {
    const choices = valueAt(specs, index)?.choices
    const value = entry.values[index]
    if (!choices || !value || isAmong(choices, value)) continue
    report({place: placeOfValue(entry, index)}, `${quote(entry.key)} cannot be ${quote(value)}.`, {
      fix: didYouMean(value, choices) ?? `Use one of: ${choices.join(', ')}.`,
      length: value.length,
    })
  }
}
