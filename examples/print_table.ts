/** Prints rows under a title, with text aligned left and numbers right. */
export function printTable(
  title: string,
  header: string[],
  rows: (string | number)[][],
): void {
  const columns = header.map((name, i) => {
    const cells = rows.map((row) => String(row[i]));
    const width = cells.reduce(
      (most, cell) => Math.max(most, cell.length),
      name.length,
    );
    const numeric = cells.every((cell) => !Number.isNaN(Number(cell)));
    return [name, "-".repeat(width), ...cells]
      .map((cell) => numeric ? cell.padStart(width) : cell.padEnd(width));
  });
  const lines = columns[0]!.map((_, line) =>
    columns.map((column) => column[line]).join("  ").trimEnd()
  );
  console.log(`${title}\n\n${lines.join("\n")}\n`);
}
