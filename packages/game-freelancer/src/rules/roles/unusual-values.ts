import {eachSceneNumber, oddNumber, sceneHabits, type Oddity} from '@modwright/freelancer-model/internal'
import {placeOfValue, type IniEntry} from '@modwright/plugin-ini/internal'
import {differingIn, inFile} from '../example-files.ts'
import {defineRule, type FileReport, type FreelancerRule} from '../rule.ts'

export const unusualNumber = defineRule({
  id: 'unusual-number',
  severity: 'warning',
  summary:
    'A number has the sign that the game always has there, and a share or a colour stays within its scale. One that is twenty times the largest of the game is a note.',
  effect: 'It is probably a slip.',
  evidence: ['A survey of the retail game, held against a large mod.'],
  examples: differingIn(inFile.ships, 'mass = …', '-150', '150'),
  scene(scene, report) {
    eachSceneNumber(scene, (id, key, row) => {
      const spread = sceneHabits(id)?.ranges?.[key]?.[0]
      const odd = spread && oddNumber(key, scene.tape.number(row) ?? 0, spread)
      if (odd) report(scene.tape.at(row), odd.problem, odd.details)
    })
  },
})

export const unusualWord = defineRule({
  id: 'unusual-word',
  severity: 'warning',
  summary:
    'Where the game uses a few words again and again, a word is one of them. One that is no near miss is a note at most.',
  effect: 'The game may not know it.',
  evidence: ['A survey of the retail game, held against a large mod.'],
  examples: differingIn(inFile.ships, 'type = …', 'FIGTHER', 'FIGHTER'),
})

export function reportOddity(
  entry: IniEntry,
  {rule, index, problem, details}: Oddity,
  reportFor: (rule: FreelancerRule) => FileReport,
): void {
  const report = reportFor(rule === 'unusual-word' ? unusualWord : unusualNumber)
  report({place: placeOfValue(entry, index)}, problem, {length: entry.values[index]?.length, ...details})
}
