import type {Severity} from '@modwright/source/internal'

export interface Rule {
  id: string
  /** The id of a rule that this one has replaced, which `mod.yaml` and `mod explain` still take. */
  formerId?: string
  severity: Severity
  /** What must hold, in a sentence. */
  summary: string
  /** What happens when it does not. */
  effect: string
  /** How we know, each a line: a page, a module and offset of the game, or a count in its files. */
  evidence?: string[]
  /** No output can be made, so no setting, comment or baseline can let it pass. */
  fatal?: boolean
  /** A plugin's rule has none, nor one that only a release raises. */
  examples?: Examples
}

/** The tests run these, and the manual and `mod explain` show them. */
export interface Examples {
  /** Where they stand, from the project's folder. */
  file: string
  wrong: string
  right: string
  /** Other files that both need. */
  beside?: Record<string, string>
  /** For a rule about a file's name: where the right example stands. */
  rightFile?: string
}

/** An example as people can read it: a byte that is no character is its number, as in `<04>`. */
export function shownExample(text: string): string {
  return text.replace(/[\0-\x08\x0e-\x1f]/g, (byte) => `<${byte.charCodeAt(0).toString(16).padStart(2, '0')}>`)
}

/** A rule's entry in the manual. */
export function ruleAsMarkdown({id, severity, fatal, summary, effect, evidence, examples}: Rule): string {
  const parts = [`### ${id}`, `**${severity}${fatal ? ', always' : ''}.** ${summary} Otherwise: ${effect}`]
  const addExample = (heading: string, text: string): void =>
    void parts.push(`${heading}\n\n\`\`\`\n${shownExample(text)}\n\`\`\``)
  if (evidence) parts.push(evidence.map((line) => `- ${line}`).join('\n'))
  if (examples) {
    const {file, rightFile = file, wrong, right, beside = {}} = examples
    for (const [name, text] of Object.entries(beside)) addExample(`Given \`${name}\`:`, text)
    addExample(`Wrong, in \`${file}\`:`, wrong)
    addExample(rightFile === file ? 'Right:' : `Right, in \`${rightFile}\`:`, right)
  }
  return parts.join('\n\n')
}
