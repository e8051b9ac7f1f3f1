import {query, type Span} from '@modwright/core/internal'
import {
  definerOf,
  describedRoles,
  hasRole,
  roleNamed,
  sectionsIn,
  setOfRole,
  touchedIn,
  typeOf,
  type Model,
  type Role,
  type SetName,
} from '@modwright/freelancer-model/internal'
import {listed, quote, remember} from '@modwright/source/internal'
import {differingIn} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const leading = describedRoles().filter(({leadsTo}) => leadsTo)

/** What one value may name. */
interface Target {
  key: string
  index: number
  roles: Role[]
  isBarred: boolean
}

const targetsOf = (role: Role): Target[] =>
  Object.entries(role.leadsTo ?? {}).map(([value, names]) => {
    const [key = '', position = '1'] = value.split(' ')
    const roles = names.replace(/^not /, '').split(', ').map(roleNamed)
    return {key, index: Number(position) - 1, roles, isBarred: names.startsWith('not ')}
  })

const targets = new Map(leading.map((role) => [role, targetsOf(role)]))

const withArticle = ({name}: Role): string => `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`

/** What is wrong with naming this, and the line that defines it. */
const misfitOf = query((model: Model, {roles, isBarred}: Target, key: string): [string, Span] | undefined => {
  const [first] = roles as [Role]
  const set = setOfRole(first) as SetName
  const things = roles.map((role) => definerOf(model, set, {key}, [role.section ?? '']))
  const fitting = roles.find((role, index) => things[index] && hasRole(model, things[index], role))
  if (!!fitting !== isBarred) return undefined
  const [defined] = model.world.find(set, key)
  if (!defined || defined.file.facts.unreadable) return undefined
  if (fitting) return [`is ${withArticle(fitting)}, which has no place here`, defined]
  // An unknown archetype has a message of its own.
  if (set === 'object' && !(things[0] && typeOf(model, things[0]))) return undefined
  return [`is not ${listed(roles.map(withArticle), 'or')}`, defined]
})

export const wrongRole = defineRule({
  id: 'wrong-role',
  severity: 'warning',
  summary: 'A name leads to the sort of thing that its key needs: a gun fires a shot, and a `next_ring` is a ring.',
  effect: 'The game expects another sort of thing, and may crash.',
  evidence: [
    'A `next_ring` that is no ring: Freelancer.exe 0x114764.',
    ...leading.flatMap(
      ({name, leadsTo = {}}) =>
        `${name}: ${Object.entries(leadsTo)
          .map(([key, to]) => `\`${key}\` (${to})`)
          .join(', ')}.`,
    ),
  ],
  examples: differingIn('src/DATA/SHIPS/loadouts.ini', '… = commodity_gold', 'equip', 'cargo'),
  each: {
    files: (model) => [...new Set(leading.flatMap(({kind}) => model.subjects(kind)))],
    check(file, model, report) {
      const fitting = new Map<Target, Set<string>>()
      for (const [role, list] of targets) {
        if (!file.kinds.includes(role.kind)) continue
        for (const thing of model.isThorough ? sectionsIn(file, role.section) : touchedIn(file, role.section))
          for (const target of hasRole(model, thing, role) ? list : [])
            for (const line of thing.has(target.key) ? thing.lines(target.key) : []) {
              // A market has thousands of lines, and few names.
              const [text, known] = [line.value(target.index), remember(fitting, target, () => new Set<string>())]
              const token = known.has(text) ? undefined : line.token(target.index)
              if (!token?.text || !model.concerns(token)) continue
              const misfit = misfitOf(model, target, token.key)
              if (!misfit) known.add(text)
              if (misfit)
                report(token, `${quote(token.text)} ${misfit[0]}.`, {
                  related: [{...misfit[1], text: 'It is defined here.'}],
                })
            }
      }
    },
  },
})
