/** Letter case aside, as the games compare names. Most differ in length, which spares making lower-case copies. */
export function sameName(left: string, right: string): boolean {
  return left.length === right.length && (left === right || left.toLowerCase() === right.toLowerCase())
}
