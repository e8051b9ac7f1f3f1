import {
  describedRoles,
  habitsOf,
  schemaFor,
  siteOf,
  thingsIn,
  type Model,
  type Role,
  type Token,
} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const agreeing = describedRoles().filter(({agrees}) => agrees)

function namesSomething(model: Model, {kind, section = ''}: Role, key: string, values: Token[]): boolean {
  const written = schemaFor({}).of([kind]).sections.get(section)?.keys.get(key)?.values[0]?.site
  const site = written && siteOf(written)
  return (
    !site ||
    site.to !== 'name' ||
    values.every((value) => [...site.sets, 'good'].some((set) => model.world.has(set, value.key)))
  )
}

export const valuesDisagree = defineRule({
  id: 'values-disagree',
  severity: 'warning',
  summary: 'What the files of the game say in two places is the same in both. It is a note where no harm is known.',
  effect: 'One of the two is probably left over from a copy.',
  evidence: agreeing.flatMap(({name, agrees = {}}) =>
    Object.entries(agrees).map(([key, {what}]) => `${name}: \`${key}\` is ${what}.`),
  ),
  examples: differingIn(
    'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml',
    '- edit: {Object: {nickname: Li01_01}}\n  set: {reputation: …}',
    'fc_lr_grp',
    'li_p_grp',
  ),
  each: {
    files: (model) => [...new Set(agreeing.flatMap(({kind}) => model.subjects(kind)))],
    check(file, model, report) {
      for (const role of agreeing)
        for (const thing of thingsIn(model, file, role))
          for (const [key, {what, effect, other}] of Object.entries(role.agrees ?? {})) {
            const value = thing.get(key)
            const second = value && other(thing, model)
            if (!value || !second || value.key === second.key || !model.concerns(value, second)) continue
            // A name that names nothing has a message of its own.
            if (!namesSomething(model, role, key, [value, second])) continue
            const [count = 0, of = 0] = habitsOf(role)?.parts?.[key] ?? []
            report(value, `This is not ${what}, which is ${quote(second.text)}.`, {
              severity: effect ? 'warning' : 'note',
              effect: `${effect ?? ''} They agree in ${count} of the game's ${of} ${role.plural}.`.trim(),
              related: [{...second, text: 'This is the other.'}],
              blame: [second],
            })
          }
    },
  },
})
