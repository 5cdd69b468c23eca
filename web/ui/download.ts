export function fileNameOf(title: string | null, extension: string): string {
  const name =
    title
      ?.toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "arrivals";
  return `${name}.${extension}`;
}

/** Offers some data as a file, named after `title`. */
export function download(data: BlobPart, title: string | null, extension: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([data]));
  link.download = fileNameOf(title, extension);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
