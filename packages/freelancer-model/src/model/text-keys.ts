import {sees, type ModName, type Settings} from '@modwright/core/internal'

/** Two mods may well give a text the same name, so a required mod's has the mod's before it. One that says where it is used needs none. */
export const keyOfMod = (mod: ModName, key: string): string =>
  mod === undefined || /[:/]/.test(key) ? key : `${mod}:${key}`

/** The mod that uses a lower-case key, and the key as that mod has written it. */
export function splitKey({mods = []}: Settings, key: string): [mod: ModName, name: string] {
  const mod = mods.find(({name}) => key.startsWith(`${name}:`))?.name
  return [mod, mod === undefined ? key : key.slice(mod.length + 1)]
}

/** The keys that a lower-case one can stand for: itself, or else that of each mod which its user requires. */
export function keysMeantBy(settings: Settings, key: string, isDefined: (key: string) => boolean): string[] {
  if (isDefined(key)) return [key]
  const [user, name] = splitKey(settings, key)
  return (settings.mods ?? []).flatMap((mod) =>
    sees(settings, user, mod.name) && isDefined(`${mod.name}:${name}`) ? `${mod.name}:${name}` : [],
  )
}
