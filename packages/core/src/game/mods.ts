import {quote, type Diagnostic, type Place} from '@modwright/source/internal'

/** A mod that the project requires, directly or through another. */
export interface RequiredMod {
  name: string
  /** The folder of its mod.yaml, and what the names of its sources start with. */
  root: string
  prefix: string
  codePage: number
  vars: Record<string, string>
  choices: Record<string, string[]>
  /** Those that it requires, however indirectly. It is written for a game that has them. */
  sees: string[]
  /** Those, and any others whose changes give way to its own. */
  outranks: string[]
}

/** A required mod's name, or nothing for the project itself, which lies over them all. */
export type ModName = string | undefined

interface WithMods {
  mods?: RequiredMod[] | undefined
}

export const modNamed = ({mods}: WithMods, name: ModName): RequiredMod | undefined =>
  name === undefined ? undefined : mods?.find((mod) => mod.name === name)

const isAmong =
  (list: 'sees' | 'outranks') =>
  (settings: WithMods, mod: ModName, other: ModName): boolean =>
    other !== undefined && (mod === undefined || !!modNamed(settings, mod)?.[list].includes(other))

export const sees = isAmong('sees')
export const outranks = isAmong('outranks')

/** From the bottom up. A mod comes after all that it outranks. */
export const rankOf = ({mods = []}: WithMods, name: ModName): number =>
  name === undefined ? mods.length : mods.findIndex((mod) => mod.name === name)

/** What a mod has done, in words that follow its name. */
export interface Deed {
  author: ModName
  place: Place
  text: string
}

/** The message for two deeds that exclude each other. */
export function conflictOf(what: string, earlier: Deed, later: Deed, path: string): Diagnostic {
  return {
    rule: 'mods-conflict',
    place: later.place,
    text: `Two mods disagree on ${what}: ${quote(earlier.author ?? '')} ${earlier.text}, and ${quote(later.author ?? '')} ${later.text}.`,
    fix: settleHint(later.author, earlier.author, `say what it is to be in a patch of your own, ${path}.patch.yaml`),
    relatedLines: [{place: earlier.place, text: `This is in ${quote(earlier.author ?? '')}.`}],
  }
}

/** How a conflict between two required mods is settled. */
export function settleHint(mod: ModName, other: ModName, byHand: string): string {
  return `To let one win, give ${quote(mod ?? '')} \`overrides: ${other}\` under \`requires\` in mod.yaml, or the other way round. Or ${byHand}.`
}
