/** The text that was pasted, or else the file. A spreadsheet puts a picture of its cells beside their text. */
export function pasted({ clipboardData }: ClipboardEvent): string | File | undefined {
  return clipboardData?.getData("text/plain") || clipboardData?.files[0];
}
