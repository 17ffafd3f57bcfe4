/** The most specific link that contains the page, so that `/checks/void` does not also mark `/checks`. */
export function currentHref(pathname: string, hrefs: readonly string[]): string | undefined {
  return hrefs
    .filter((href) => pathname === href || pathname.startsWith(`${href}/`))
    .toSorted((left, right) => right.length - left.length)[0];
}
