import type {Amendments, Definition, LinkDiagnostic, Lock, Reporter, ScannedFile, World} from '@modwright/core/internal'
import {diagnosticOf, quote} from '@modwright/source/internal'
import {dataOf} from './inspect.ts'
import {unresolved} from './resources.ts'
import {headerCase, missingResource, notChecked, unnumberedList} from './rules.ts'

function missingResources(world: World, file: ScannedFile): LinkDiagnostic[] {
  const {names = [], places = []} = file.references('file', true).resource ?? {}
  return names.flatMap((name, index) => {
    const {path, isCertain, suggest} = unresolved(world.view, name) ?? {}
    if (path === undefined) return []
    const details = {
      severity: isCertain ? 'error' : 'warning',
      subject: name.toLowerCase(),
      length: name.length,
    } as const
    return {
      ...diagnosticOf(
        missingResource,
        places[index] ?? 0,
        `${quote(name)} names ${path}, which neither the mod nor the base has.`,
        details,
      ),
      suggest,
    }
  })
}

/** What the base's files, as they are without the mod, define under a name. */
function inBase(world: World, set: string, name: string): Definition[] {
  return (world.before ?? world).find(set, name).filter(({file}) => file.unit.standsIn ?? !file.unit.own)
}

function miscasedHeaders(world: World, file: ScannedFile): LinkDiagnostic[] {
  return file.definitions('header').flatMap(({name, place}) => {
    const anywhere = inBase(world, 'header', name)
    const here = anywhere.filter((each) => each.file.unit.key === file.unit.key)
    const spellings = here.length > 0 ? here : anywhere
    const [theirs] = spellings
    if (!theirs || spellings.some((each) => each.name === name)) return []
    const problem = `The base spells [${name}] as [${theirs.name}], at ${theirs.file.describe(theirs.place)}.`
    // A file that the base lacks may be for a script of the mod's own.
    return diagnosticOf(headerCase, place, problem, {
      severity: here.length > 0 ? 'error' : 'warning',
      subject: name,
      fix: `Write [${theirs.name}].`,
    })
  })
}

/** Nothing in a file says who reads it. The base's way with a list of that name is the best sign. */
function unreadableLists(world: World, file: ScannedFile): LinkDiagnostic[] {
  return file.definitions('unnumbered').flatMap(({name, place}) => {
    const numbered = inBase(world, 'numbered', name)
    const isNumberedHere = numbered.some((each) => each.file.unit.key === file.unit.key)
    if (!isNumberedHere && (numbered.length === 0 || inBase(world, 'unnumbered', name).length > 0)) return []
    return diagnosticOf(unnumberedList, place, `${quote(`${name}[]`)} has no number, and in the base it has.`, {
      fix: `Write ${name}[0], ${name}[1] and so on, as a list in YAML does.`,
    })
  })
}

const seesWholeGame = (world: World): boolean => world.base === 'found' || world.base === 'itself'

function diagnosticsIn(world: World, file: ScannedFile): LinkDiagnostic[] {
  const faults = [...dataOf(file).diagnostics, ...(seesWholeGame(world) ? missingResources(world, file) : [])]
  return [...faults, ...miscasedHeaders(world, file), ...unreadableLists(world, file)].map((diagnostic) => ({
    ...diagnostic,
    file,
  }))
}

export function link(world: World, _: Lock, report: Reporter): Amendments {
  const own = [...world.files.values()].filter(({unit}) => unit.own)
  for (const diagnostic of world.remembered('files', own, (file) => diagnosticsIn(world, file))) report(diagnostic)
  if (world.base === 'none' && world.ownFilesWith('references:file').length > 0) {
    report(
      diagnosticOf(notChecked, 0, 'There is no base, so the files that values name were not looked for.', {
        fix: 'Name your game folder in mod.local.yaml.',
      }),
    )
  }
  return new Map()
}
