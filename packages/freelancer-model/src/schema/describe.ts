import {ownFolder} from '../engine/game-path.ts'
import type {KeySchema} from './schema.ts'
import {setOf} from './sets.ts'
import {siteOf} from './site.ts'
import type {Value} from './values.ts'

function describeValue({site, type, choices, optional, many}: Value): string {
  const to = site === undefined ? undefined : siteOf(site)
  const plain =
    choices?.join(' | ') ??
    {int: 'whole number', float: 'number', flag: 'true | false', word: 'word', any: 'anything'}[type]
  const what = !to
    ? plain
    : to.to === 'name'
      ? to.sets.map((set) => setOf(set).label).join(' or ')
      : to.to === 'file'
        ? `path from ${to.from === ownFolder ? "this file's folder" : `${to.from}/`}`
        : {name: '!name', infocard: '!card', either: 'text id'}[to.table]
  return `${what}${many ? ', …' : ''}${optional && type !== 'flag' ? ' (optional)' : ''}`
}

/** What a key takes, in a line. */
export function describeValues({values, repeats, required}: KeySchema): string {
  return `${values.map(describeValue).join(', ')}${required ? '; required' : ''}${repeats ? '; may repeat' : ''}`
}
