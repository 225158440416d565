/** Escapes what a reader could not see, or would take for a plain space. */
export function reveal(text: string): string {
  return text.replace(/(?! )[\p{C}\p{Z}\p{DI}]/gu, (character) => {
    if (character < " ") return JSON.stringify(character).slice(1, -1);
    const hex = character.codePointAt(0)!.toString(16);
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
  });
}
