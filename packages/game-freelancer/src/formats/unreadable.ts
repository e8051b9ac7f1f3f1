import type {Job} from '@modwright/core/internal'
import {hasErrors, parsedText} from '@modwright/source/internal'

/** Marks a file whose source or patch has errors, so that the names it may define are not called unknown. */
export function markIfUnreadable(job: Job): boolean {
  if (job.files.some((file) => file?.data.isIncomplete)) return !!(job.facts.unreadable = {})
  if (job.diagnostics().length === 0) return false
  const sources = job.sources.flatMap(
    (source, index) => (source && (index === 0 || job.layers.includes(source)) && job.files[index]) || [],
  )
  const texts = sources.map(parsedText)
  const lostATable =
    texts.some((text) => text?.includes('$(')) &&
    job.diagnostics().some(({rule}) => rule === 'unusable-file' || rule === 'invalid-source')
  if (!sources.some(hasErrors) && !lostATable) return false
  // A table makes names that stand nowhere in the text, and a huge file is not worth listing.
  const hasAllItsWords = texts.every(
    (text) => text !== undefined && text.length < 2 ** 22 && !text.includes('$(') && !text.includes('\0'),
  )
  job.facts.unreadable = hasAllItsWords
    ? {
        words: [
          ...new Set(
            texts
              .join(' ')
              .toLowerCase()
              .match(/[^\s,:=[\]{}'"]+/g),
          ),
        ],
      }
    : {}
  return true
}
