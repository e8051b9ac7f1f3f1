import type {Allowance} from '@modwright/source/internal'
import {pushTo, remember, sameName, yamlScalar} from '@modwright/source/internal'
import type {LinkDiagnostic} from '../game/scanned-file.ts'

/** A slip is not made more often than this. */
const mostSlips = 10

const isDeliberate = (alike: LinkDiagnostic[]): boolean => alike.length > mostSlips || !alike[0]?.allowance?.isDoubtful

/** The diagnostics that one line of `mod.yaml` would do away with. */
function byAllowance(diagnostics: LinkDiagnostic[]): LinkDiagnostic[][] {
  const groups = new Map<string, LinkDiagnostic[]>()
  for (const diagnostic of diagnostics) {
    const {path, value} = diagnostic.allowance ?? {}
    if (path) pushTo(groups, [...path, Array.isArray(value) ? value : ''].join(' ').toLowerCase(), diagnostic)
  }
  return [...groups.values()].filter(isDeliberate)
}

/** For each of those that are said once for all: what is said in its place, or nothing if another speaks for it. */
export function saidOnce(diagnostics: LinkDiagnostic[]): Map<LinkDiagnostic, LinkDiagnostic | undefined> {
  const said = new Map<LinkDiagnostic, LinkDiagnostic | undefined>()
  for (const [first, ...rest] of byAllowance(diagnostics)) {
    // Each thing that is over a limit has a figure of its own.
    if (!first || rest.length === 0 || typeof first.allowance?.value === 'number') continue
    const files = new Set([first, ...rest].map(({file}) => file)).size
    const related = rest.slice(0, 3).flatMap(({file, place}) => (file ? {file, place, text: 'This is another.'} : []))
    const text = `${first.text} There are ${rest.length + 1} like this${files > 1 ? `, in ${files} files` : ''}.`
    said.set(first, {...first, text, related})
    for (const other of rest) said.set(other, undefined)
  }
  return said
}

interface Proposal {
  count: number
  value?: Allowance['value']
  below: Map<string, Proposal>
}

function joined(old: Proposal['value'], value: Allowance['value']): Allowance['value'] {
  if (old === undefined) return value
  if (typeof old === 'number') return Math.max(old, Number(value))
  if (Array.isArray(old)) return old.some((each) => sameName(each, String(value))) ? old : old.concat(value as string[])
  return old === value ? old : 'any'
}

function linesOf({below}: Proposal, indent: string): string[] {
  return [...below.entries()].flatMap(([name, proposal]) => {
    const {value, count} = proposal
    const key = `${indent}${yamlScalar(name)}:`
    if (value === undefined) return [key, ...linesOf(proposal, `${indent}  `)]
    return `${key} ${Array.isArray(value) ? `[${value.map((each) => yamlScalar(each)).join(', ')}]` : value} # ${count}`
  })
}

/** The lines of `mod.yaml` that would accept what an engine plugin seems to read, each with the number of its uses. */
export function proposedSettings(diagnostics: LinkDiagnostic[]): {lines: string[]; covered: Set<LinkDiagnostic>} {
  const root: Proposal = {count: 0, below: new Map()}
  const covered = new Set(byAllowance(diagnostics).flat())
  const spellings = new Map<string, string>()
  for (const {allowance} of covered) {
    let proposal = root
    for (const name of allowance?.path ?? []) {
      const spelt = remember(spellings, name.toLowerCase(), () => name)
      proposal = remember(proposal.below, spelt, () => ({count: 0, below: new Map()}))
    }
    proposal.count++
    if (allowance) proposal.value = joined(proposal.value, allowance.value)
  }
  return {lines: linesOf(root, ''), covered}
}
