// Where the page is, as its query says.

export interface Place {
  readonly site?: string | undefined;
  readonly reaction?: string | undefined;
  readonly match?: string | undefined;
  /** The id of the dead letter that this page of them comes after. */
  readonly after?: string | undefined;
}

export function placeOf(query: URLSearchParams): Place {
  const read = (name: keyof Place): string | undefined => query.get(name) || undefined;
  return { site: read("site"), reaction: read("reaction"), match: read("match"), after: read("after") };
}

export function linkTo(place: Place, path = "/"): string {
  return `${path}?${new URLSearchParams(Object.entries(place).filter(([, value]) => value))}`;
}
