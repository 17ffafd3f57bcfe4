/** `table[i][j]` is the fewest edits that turn the first `i` items of one into the first `j` of the other. */
export function editTable(one: ArrayLike<string>, other: ArrayLike<string>): number[][] {
  let above = Array.from({ length: other.length + 1 }, (_, column) => column);
  const table = [above];
  for (let row = 1; row <= one.length; row++) {
    const costs = [row];
    for (let column = 1; column <= other.length; column++) {
      const change = (above[column - 1] ?? 0) + (one[row - 1] === other[column - 1] ? 0 : 1);
      costs.push(Math.min(change, (above[column] ?? 0) + 1, (costs[column - 1] ?? 0) + 1));
    }
    table.push((above = costs));
  }
  return table;
}

export function editDistance(one: ArrayLike<string>, other: ArrayLike<string>): number {
  return editTable(one, other).at(-1)?.at(-1) ?? 0;
}
