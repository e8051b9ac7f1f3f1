export function words(list: string): string[] {
  return list.match(/\S+/g) ?? []
}
