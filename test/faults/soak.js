/** `npm run soak` tries the large number, and the ordinary tests the small one. */
export function tries(quick, soaking) {
  return import.meta.env.MODE === 'soak' ? soaking : quick
}
