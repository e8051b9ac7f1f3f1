import type {PluginContext} from '@modwright/core'
import type {World} from '@modwright/freelancer-model'

export type Context = PluginContext<World>

export const quote = (text: string): string => `\`${text}\``

export const sameWord = (left: string | undefined, right: string | undefined): boolean =>
  left !== undefined && left.toLowerCase() === right?.toLowerCase()
