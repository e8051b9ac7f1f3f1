import {belongingIn, guessKind, schemaFor} from '@modwright/freelancer-model/internal'
import {applyPatch, copyOfSection, sameValues, writePatch, type IniRoot} from '@modwright/plugin-ini/internal'
import {VFile} from 'vfile'
import {Options, type Choice} from '../flmm/options.ts'

/** More ways to choose than this are not all tried. */
export const mostCombinations = 64

/**
 * Changes with a `when`, which lead from a file at the defaults to what each other choice makes of it. Nothing, if
 * options interfere with each other, or a choice cannot be said as a patch.
 */
export function optionalChanges(
  options: Options,
  ids: number[],
  treeOf: (choice: Choice) => IniRoot | undefined,
): string | undefined {
  const usual = treeOf(new Map())
  if (!usual) return undefined
  const schema = schemaFor({})
  const belongsTo = belongingIn(schema.of([guessKind(usual, schema) ?? []].flat()))
  let yaml = ''
  for (const choice of options.choices(ids, 1)) {
    const tree = treeOf(choice)
    const patch = tree && (sameValues(usual, tree) ? '' : writePatch(usual, tree, {belongsTo}))
    if (patch === undefined) return undefined
    yaml += `\n${patch.trimEnd()}\n`
      .replace(/^- (?=\w+:)/gm, () => `- when: ${options.when(choice)}\n  `)
      .replace(/^\n\n$/, '')
  }
  const combined = options
    .choices(ids, options.countOf(ids) > mostCombinations ? 2 : ids.length)
    .filter(({size}) => size > 1)
  const holds = (choice: Choice): boolean => {
    const [tree, patch] = [
      treeOf(choice),
      new VFile({value: yaml, data: {vars: {values: Object.fromEntries(options.varsOf(choice, ids))}}}),
    ]
    const result = applyPatch({type: 'root', children: usual.children.map(copyOfSection)}, patch, {belongsTo})
    return !!tree && patch.messages.length === 0 && sameValues(result, tree)
  }
  return combined.every(holds) ? yaml : undefined
}
