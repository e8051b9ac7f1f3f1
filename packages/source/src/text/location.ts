/** What a person can find a byte of a binary file by. */
export interface Landmark {
  section: string
  nickname?: string | undefined
  key?: string | undefined
}

export interface Location extends Partial<Landmark> {
  file: string
  line?: number | undefined
  column?: number | undefined
  offset?: number | undefined
}

export function landmarkText({section, nickname, key, offset}: Omit<Location, 'file'>): string {
  if (section === undefined) return `byte ${offset}`
  return `[${section}]${nickname ? ` ${nickname}` : ''}${key ? ` > ${key}` : ''}`.replace(/[\0-\x1f\x7f-\x9f]/g, ' ')
}

/** As in `x.ini:12:3`, or `x.ini [Gun] li_gun01 > mass`. */
export function locationText(location: Location): string {
  const {file, line, column, offset} = location
  if (offset !== undefined) return `${file} ${landmarkText(location)}`
  return [file, line, column].filter(Boolean).join(':')
}
