import type {Step} from '@modwright/deploy/internal'
import type {Colors} from './colors.ts'
import type {Outcome} from './machine.ts'
import {plural} from './text.ts'

const done: Record<Step['action'], string> = {
  add: 'added',
  replace: 'replaced',
  update: 'updated',
  restore: 'restored',
  remove: 'removed',
}

/** Paths in the game's folder. */
export function changesOf(steps: Step[]): Pick<Outcome, 'written' | 'removed'> {
  const names = (removing: boolean): string[] =>
    steps.flatMap(({action, name}) => ((action === 'remove') === removing ? name : [])).sort()
  return {written: names(false), removed: names(true)}
}

export function stepsSummary(
  verb: string,
  game: string,
  steps: Step[],
  dryRun: boolean | undefined,
  colors: Colors,
): string {
  const counts = Object.entries(done).flatMap(([action, word]) => {
    const count = steps.filter((step) => step.action === action).length
    return count > 0 ? `${plural(count, 'file')} ${word}` : []
  })
  const total = counts.join(', ') || 'nothing to change'
  if (!dryRun) return `${colors.green(verb)} ${game}: ${total}.`
  return `${steps.map(({action, name}) => `  ${action.padEnd(8)}${name}\n`).join('')}Dry run on ${game}: ${total}. Nothing was touched.`
}
