import type {Job} from '@modwright/core/internal'
import {evidenceFor, type Constraint} from '@modwright/freelancer-model/internal'
import {diagnosticOf, type Diagnostic} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const effect = 'The message says what the game does.'

/** The rules that the schema's constraints raise. Each constraint has a severity and an effect of its own. */
const list = [
  {
    id: 'needed-part',
    severity: 'error',
    summary: 'A section or a file has the lines that its other lines call for.',
    examples: differingIn(
      inFile.goods,
      lines('[Good]', 'nickname = commodity_ore', 'category = commodity', '…'),
      '',
      'equipment = commodity_gold',
    ),
  },
  {
    id: 'engine-limit',
    severity: 'warning',
    summary: 'Nothing is more than the engine can take. `limits:` in mod.yaml names what an engine plugin lifts.',
    examples: differingIn(
      'src/DATA/MISSIONS/scout.ini',
      lines('[EncounterFormation]', 'ship_by_class = 1, …, sc_fighters'),
      '20',
      '5',
    ),
  },
  {
    id: 'value-range',
    severity: 'warning',
    summary: 'A number lies in the range that makes sense for it.',
    examples: differingIn('src/DATA/MISSIONS/scout.ini', lines('[Creation]', 'permutation = …, 1'), '1', '0'),
  },
  {
    id: 'fixed-word',
    severity: 'warning',
    summary:
      'A word of a set that is fixed in the engine is one of that set. `words:` in mod.yaml names what an engine plugin adds.',
    examples: differingIn(inFile.ships, 'hp_type = …, HpWeapon01', 'hp_gun_special_11', 'hp_gun_special_10'),
  },
  {
    id: 'wrong-order',
    severity: 'warning',
    summary: 'What the game needs first stands first.',
    examples: differingIn(
      'src/DATA/UNIVERSE/universe.ini.patch.yaml',
      lines('- add: {Base: {nickname: Intro2_Base, system: Li01, file: universe\\intro.ini}}', '…'),
      '  after: {System: {nickname: Li01}}',
      '',
    ),
  },
  {
    id: 'unsafe-key',
    severity: 'warning',
    summary: 'A section has no key that the game knows and cannot bear there.',
    examples: differingIn(
      'src/DATA/EQUIPMENT/equip.ini',
      lines('[ShieldGenerator]', 'nickname = shield02', '…'),
      'inherit = li_gun01',
      'mass = 10',
    ),
  },
] as const

export const constraintRules = list.map((rule) => defineRule({...rule, effect, evidence: evidenceFor(rule.id)}))

export function checkConstraints<Subject>(
  constraints: Constraint<Subject>[] | undefined,
  subject: Subject,
  {settings, top}: Job,
  to: {report(diagnostic: Diagnostic): void},
): void {
  for (const {rule, why, check} of constraints ?? []) {
    check(
      subject,
      ({place}, problem, more) => {
        const details = {severity: why.severity, length: place === undefined ? 0 : undefined, ...more}
        to.report(diagnosticOf({id: rule, effect: why.effect}, place ?? top, problem, details))
      },
      settings,
    )
  }
}
