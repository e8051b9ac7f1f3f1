import {byKey, describedRoles, hasRole, isLinked, suspectsIn, typeOf, words} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const barring = describedRoles().filter((role) => isLinked(role) && (role.cannotHave ?? role.ownKeys))

export const strayKey = defineRule({
  id: 'stray-key',
  severity: 'warning',
  summary:
    'A thing has no key that belongs to another sort of thing, such as a `goto` on a station or a `hull` on a commodity.',
  effect: 'The line does nothing.',
  examples: differingIn(
    inFile.system,
    object('Li01_rock', 'pos = 9000, 0, 0', 'archetype = rock', '…'),
    'tradelane_space_name = 65537',
    '',
  ),
  each: {
    files: (model) => [...new Set(barring.flatMap(({kind}) => model.subjects(kind)))],
    check(file, model, report) {
      for (const role of barring) {
        const [barred, own] = [byKey(role.cannotHave), words(role.ownKeys ?? '')]
        for (const thing of suspectsIn(model, file, role)) {
          const lines = thing.lines(...barred.keys(), ...own)
          // An unknown archetype has a message of its own.
          if (lines.length === 0 || !typeOf(model, thing)) continue
          const hasIt = hasRole(model, thing, role)
          const line = lines.find(({key}) => barred.has(key) === hasIt)
          if (!line) continue
          const problem = hasIt
            ? `A ${role.name} cannot have ${quote(line.key)}.`
            : `Only a ${role.name} has ${quote(line.key)}, and this archetype is of the type ${typeOf(model, thing)?.toUpperCase()}.`
          report(line, problem, {effect: barred.get(line.key), blame: [thing.get('archetype')]})
        }
      }
    },
  },
})
