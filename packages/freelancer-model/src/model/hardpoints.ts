import {query, type Span} from '@modwright/core/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import type {Model} from './model.ts'
import type {Token} from './record.ts'
import type {Report} from './report.ts'

export const modelReads = {
  model: {},
  ships: {ship: 'nickname da_archetype'},
  solar: {solar: 'nickname da_archetype'},
}

/** The path of a ship's or a solar's model. */
export function hullOf(model: Model, archetype: {key: string} | undefined): Token | undefined {
  return (model.find('ships', 'ship', archetype) ?? model.find('solar', 'solar', archetype))?.get('da_archetype')
}

const namesOnModel = query((model: Model, path: string, what: 'hardpoints' | 'animations' | 'parts') => {
  const contents = model.contentsAt({text: path})
  const names = contents?.[what] ?? []
  return contents && {file: contents.file, names, lower: new Set(names.map((each) => each.toLowerCase()))}
})

/** Reports a name that a model does not have. If nothing is known of the model, nothing is wrong. */
export function checkOnModel(
  model: Model,
  path: Token | undefined,
  what: 'hardpoints' | 'animations' | 'parts',
  name: (Span & {text: string}) | undefined,
  report: Report,
): void {
  if (!path || !name?.text || !(model.concerns(name, path) || model.ownsFileAt(path))) return
  const known = namesOnModel(model, path.key, what)
  if (!known || known.lower.has(name.text.toLowerCase())) return
  report(name, `${known.file.unit.path} has no ${what.slice(0, -1)} ${quote(name.text)}.`, {
    subject: `${known.file.unit.key} ${name.text}`,
    suggest: () =>
      didYouMean(name.text, known.names) ??
      (known.names.length > 0
        ? `It has ${known.names.slice(0, 12).join(', ')}${known.names.length > 12 ? ' and more' : ''}.`
        : undefined),
    blame: [path, {file: known.file, place: 0}],
  })
}

const propsOf = query(
  (model: Model) =>
    new Map(
      model
        .sections('petaldb')
        .flatMap((table) =>
          table.lines('room', 'prop', 'cart').map(({key, tokens}) => [`${key} ${tokens[0]?.key}`, tokens[1]]),
        ),
    ),
)

/** The path of the model of a set, a prop or a cart, which are the sets of petaldb.ini. */
export const propNamed = (model: Model, set: string, key: string): Token | undefined =>
  propsOf(model).get(`${set.replace('Model', '')} ${key}`)

/** Reports a name that none of several models has, any of which it may end up on. */
export function checkOnAny(
  model: Model,
  paths: (Token | undefined)[],
  what: 'hardpoints' | 'animations' | 'parts',
  name: Token,
  report: Report,
): void {
  const mayHave = (path: Token | undefined): boolean =>
    (path && namesOnModel(model, path.key, what))?.lower.has(name.key) !== false
  if (!paths.some(mayHave)) checkOnModel(model, paths[0], what, name, onceEach(report))
}

/** For where many sections share a model: what it lacks is said once for each file. */
export const onceEach =
  (report: Report): Report =>
  (at, problem, details) =>
    report(at, problem, {...details, onceFor: `${at?.file.unit.key} ${at?.file.owns(at.place)} ${details?.subject}`})
