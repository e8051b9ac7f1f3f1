import {andThen, inTurn, type MaybeAsync, type Place} from '@modwright/source/internal'
import {valueKey} from '../patch/selector.ts'
import {leadOf} from '../patch/write-selector.ts'
import type {IniEntry, IniRoot, IniSection} from '../tree.ts'
import {differenceOf, differenceOfFile, withChildren, type Difference, type Found} from './difference.ts'
import {MergedFile} from './merged-file.ts'
import type {Author, Conflict, MergeOptions} from './options.ts'

/** What one author does to a file. */
export interface Contribution {
  author: Author
  /** Its own form of the whole file, and the place that stands for that. */
  whole?: {sections: IniSection[]; place: Place} | undefined
  /** Changes a tree as its patches do, and tells of each line that goes. */
  change?: ((root: IniRoot, onDrop: NonNullable<MergeOptions['onDrop']>) => MaybeAsync<IniRoot>) | undefined
}

/**
 * Lets each author change the file that it was written for: the base's, with the changes of those that it sees. The
 * differences are then made in one file. So no author's patch meets a section that it cannot know of, and the order of
 * those that do not see each other changes nothing but the order of what they add. `contributions` go from the bottom up.
 */
export function mergeContributions(
  base: IniRoot,
  contributions: Contribution[],
  options: MergeOptions,
): MaybeAsync<{root: IniRoot; conflicts: Conflict[]}> {
  const differences: Difference[] = []
  const merged = (wanted: (author: Author) => boolean): MergedFile => {
    const file = new MergedFile(base.children, options)
    for (const each of differences) if (wanted(each.author)) file.apply(each)
    return file
  }

  function take({author, whole, change}: Contribution): MaybeAsync<unknown> {
    if (whole) differences.push(differenceOfFile(author, base.children, whole.sections, whole.place, options))
    if (!change) return undefined
    const isSeen = (other: Author): boolean => other === author || options.sees(author, other)
    const found = differences.some((each) => isSeen(each.author))
      ? merged(isSeen).sections
      : base.children.map((section): Found => [section, section])
    const origins = new Map(found.map((each) => [withChildren(each[0], [...each[0].children]), each]))
    const causes = new Map<IniEntry | undefined, Place>()
    const onDrop: MergeOptions['onDrop'] = (entry, cause) => {
      causes.set(entry, cause)
      options.onDrop?.(entry, cause)
    }
    return andThen(change({type: 'root', children: [...origins.keys()], eol: base.eol}, onDrop), ({children}) =>
      differences.push(
        differenceOf(
          author,
          found,
          children,
          origins,
          (section) => causes.get(section.children.at(-1)) ?? section.place ?? 0,
        ),
      ),
    )
  }

  return andThen(inTurn(contributions, take), () => {
    const {sections, conflicts} = merged(() => true)
    return {root: {...base, children: sections.map(([section]) => section)}, conflicts}
  })
}

/** Whether a file has none of the lines that another has added to their original. */
export function undoesLines(upper: IniRoot, lower: IniRoot, original: IniRoot): boolean {
  const linesOf = ({children}: IniRoot): string[] =>
    children.flatMap((section) =>
      section.children.map(({key, values}) =>
        [section.name, leadOf(section)?.values[0], key, ...values.map(valueKey)].join('\0').toLowerCase(),
      ),
    )
  const [old, kept] = [new Set(linesOf(original)), new Set(linesOf(upper))]
  const added = linesOf(lower).filter((line) => !old.has(line))
  return added.length > 0 && !added.some((line) => kept.has(line))
}
