import type {PluginContext} from '@modwright/core'
import type {World} from '@modwright/freelancer-model'

export type Context = PluginContext<World>

export const quote = (text: string): string => `\`${text}\``

export const sameWord = (left: string | undefined, right: string | undefined): boolean =>
  left !== undefined && left.toLowerCase() === right?.toLowerCase()

/** Works a thing out once for each run of a generator. Across runs it could not be kept: each must note what it reads. */
export function oncePerRun<Result>(
  work: (context: Context, name: string) => Result,
): (context: Context, name: string) => Result {
  const runs = new WeakMap<Context, Map<string, Result>>()
  return (context, name) => {
    const known = runs.get(context) ?? new Map<string, Result>()
    if (!known.has(name)) runs.set(context, known.set(name, work(context, name)))
    return known.get(name) as Result
  }
}
