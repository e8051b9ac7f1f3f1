import {query, type ScannedFile} from '@modwright/core/internal'
import type {TextRoot} from '@modwright/plugin-dll'
import {idsPerDll, isText} from '@modwright/plugin-dll/internal'

/** The texts of a DLL, by table and number, as in `name12`. */
export const textsByNumber = query(
  (dll: ScannedFile) =>
    new Map(
      (dll.view().tree as TextRoot).children
        .filter(isText)
        .map(({type, id = 0, value}) => [`${type}${id % idsPerDll}`, value]),
    ),
)
