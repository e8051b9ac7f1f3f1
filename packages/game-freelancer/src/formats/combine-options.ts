import {parseWith, type Game, type Settings} from '@modwright/core/internal'
import {dllPathsIn, retailSlots, startupFile} from '@modwright/freelancer-model/internal'
import {biniParse, isBini} from '@modwright/plugin-bini'
import {iniParse, type IniRoot} from '@modwright/plugin-ini'
import {VFile} from 'vfile'
/** What an engine plugin allows holds for the whole game, so lists are joined. Otherwise the higher mod has its way. */
function combined(under: unknown, over: unknown): unknown {
  if (Array.isArray(under) && Array.isArray(over))
    return [...new Set([...(under as unknown[]), ...(over as unknown[])])]
  if (!(under instanceof Object && over instanceof Object)) return over ?? under
  const [lower, upper] = [under, over] as Record<string, unknown>[]
  return Object.fromEntries(Object.keys({...lower, ...upper}).map((key) => [key, combined(lower?.[key], upper?.[key])]))
}

export const combineOptions: Game['combineOptions'] = (all, readBase) => {
  const together = (key: string): unknown => all.map((each) => each[key]).reduceRight(combined)
  const value = readBase(startupFile)
  const startup =
    value && parseWith<IniRoot>([isBini(value) ? biniParse : iniParse], new VFile({value, data: {isCompact: true}}))
  const baseSlots = startup ? dllPathsIn(startup).length : retailSlots
  return {
    ...all[0],
    schema: together('schema'),
    limits: together('limits'),
    words: together('words'),
    routes: together('routes'),
    baseSlots,
  }
}

/** The first slot that is free on the base. Only a project that requires others knows it before link. */
export const firstFreeSlot = ({options}: Settings): number => options.baseSlots as number
